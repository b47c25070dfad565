package eigentone.samples.validation;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.fem.analysis.MatrixExport;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Formulation;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.run.Execution;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The two examples of Chou, Huang, Huang and Lin: a box of air, 1 m by 0.75 m, with a lining. */
enum LinedCavity {
    /** Example 1: the top is lined. */
    ONE_WALL(1),
    /** Example 2: so is the upper half of each side. */
    THREE_WALLS(3);

    private static final double DENSITY = 1;
    private static final double SOUND_SPEED = 340;
    private static final double ALPHA = 5e4;
    private static final double BETA = 200;
    private static final double DEPTH = 0.75;

    /** The first example lines one of these, and the second all. */
    private static final List<String> WALLS =
            List.of("[[0, 0], [1, 0]]", "[[0, -0.375], [0, 0]]", "[[1, -0.375], [1, 0]]");

    private final int linedWalls;

    LinedCavity(int linedWalls) {
        this.linedWalls = linedWalls;
    }

    /** The paper's meshes, from 48 × 36 rectangles at level 0 to 768 × 576 at level 4. */
    static String grid(int level) {
        return (48 << level) + ", " + (36 << level);
    }

    /** On lowest-order Raviart–Thomas elements for the displacement, or on linear ones for the pressure. */
    SplitForm form(Formulation formulation, int level) {
        String linings = WALLS.stream()
                .limit(linedWalls)
                .map(wall -> "{type: absorbing, alpha: " + ALPHA + ", beta: " + BETA + ", segment: " + wall + "}")
                .collect(Collectors.joining(", "));
        String text = """
                formulation: %s
                materials: {air: {density: %s, sound_speed: %s}}
                regions: [{material: air, rectangle: [[0, -%s], [1, 0]]}]
                boundaries: [%s]
                mesh: {order: 1, grid: [%s]}
                """.formatted(formulation.label(), DENSITY, SOUND_SPEED, DEPTH, linings, grid(level));
        return MatrixExport.splitForm(Meshing.forSolving(ModelReader.parse(text, "cavity.yaml"), Execution.DEFAULT));
    }

    /** The exact eigenvalue of Example 1 that is nearest to a computed one below 600 Hz. */
    static Complex exact(Complex computed) {
        return IntStream.rangeClosed(0, 3)
                .mapToObj(halfWaves -> root(halfWaves, computed))
                .min(Comparator.comparingDouble(s -> s.minus(computed).abs()))
                .orElseThrow();
    }

    /** Newton's method, with a difference quotient. */
    private static Complex root(int halfWaves, Complex start) {
        Complex s = start;
        for (int step = 0; step < 12; step++) {
            double h = 1e-7 * s.abs();
            Complex value = dispersion(halfWaves, s);
            s = s.minus(value.times(h).over(dispersion(halfWaves, s.plus(h)).minus(value)));
        }
        return s;
    }

    /**
     * The pressure cos(mπx) cosh γ(y + d), with γ² = s²/c² + (mπ)², meets the lining's condition where
     * (α + βs) γ sinh γd + ρs² cosh γd vanishes.
     */
    private static Complex dispersion(int m, Complex s) {
        Complex squared = s.times(s);
        Complex gamma = squared.times(1 / (SOUND_SPEED * SOUND_SPEED))
                .plus(Math.pow(m * Math.PI, 2))
                .log()
                .times(0.5)
                .exp();
        Complex rising = gamma.times(DEPTH).exp();
        Complex sinh = rising.minus(rising.reciprocal()).times(0.5);
        Complex cosh = rising.plus(rising.reciprocal()).times(0.5);
        return s.times(BETA)
                .plus(ALPHA)
                .times(gamma)
                .times(sinh)
                .plus(squared.times(cosh).times(DENSITY));
    }
}

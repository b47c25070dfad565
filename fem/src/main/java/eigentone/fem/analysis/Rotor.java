package eigentone.fem.analysis;

import eigentone.assembly.system.Section;
import eigentone.assembly.system.Spin;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.ldl.Inertia;
import eigentone.eigensolvers.ldl.SparseLdl;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Rotation;
import eigentone.fem.text.Text;
import eigentone.mesh.topology.Mesh;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Sets up a rotating solid: finds its centrifugal stress, and refuses a speed at which it has no definite stiffness.
 */
final class Rotor {
    /** The relative width to which the critical speed is bracketed. */
    private static final double PRECISION = 1e-5;
    /** A static displacement beyond this share of the model's extent draws a warning. */
    private static final double SMALL = 0.02;

    private final Model model;
    private final Rotation rotation;
    private final VibrationSystem resting;
    private final Runnable checkpoint;

    private Rotor(Model model, Rotation rotation, VibrationSystem resting, Runnable checkpoint) {
        this.model = model;
        this.rotation = rotation;
        this.resting = resting;
        this.checkpoint = checkpoint;
    }

    /** Throws a {@link ModelException} if the solid is not held, or turns too fast. */
    static Discretization.Posed pose(Model model, Section section, VibrationSystem resting, Runnable checkpoint) {
        Rotation rotation = model.rotation().orElseThrow();
        Rotor rotor = new Rotor(model, rotation, resting, checkpoint);
        rotor.requireSupport();
        Spin spin = new Spin(section, resting, rotation.center(), checkpoint);
        double[] stretch = rotation.prestress()
                ? rotor.stretch(spin)
                : new double[resting.space().size()];
        DMatrixSparseCSC centrifugal = spin.centrifugalStiffness(stretch);
        rotor.requireDefinite(centrifugal);
        double rate = rotation.angularVelocity();
        Whirl whirl = new Whirl(spin, resting.mass(), rate);
        return new Discretization.Posed(
                new SplitProblem(model, section, spin.at(rate, centrifugal), whirl::direction, rotor.warnings(stretch)),
                spin.equations(rate, stretch));
    }

    private void requireSupport() {
        if (!resting.nullSpace().isEmpty()) {
            throw new ModelException(model.fault(
                    "rotation.rpm",
                    "the supports leave a solid free to move as a rigid body, so nothing holds it in the rotating"
                            + " frame, and its stiffness is not positive definite at any speed",
                    "hold every body with a clamped or spring boundary, such as at its hub"));
        }
    }

    /** The static displacement at 1 rad/s, against the elastic stiffness alone. */
    private double[] stretch(Spin spin) {
        List<Block> load = Block.of(List.of(spin.load()));
        new SparseLdl(List.of(resting.stiffness()), resting.positions(), checkpoint)
                .factor(new double[] {1}, null)
                .solve(load.get(0));
        return Block.vectors(load, 1).get(0);
    }

    private List<String> warnings(double[] stretch) {
        double largest = Math.abs(stretch[Columns.largest(stretch)]) * Math.pow(rotation.angularVelocity(), 2);
        if (largest <= SMALL * Math.max(extent(0), extent(1))) {
            return List.of();
        }
        return List.of("the centrifugal force displaces the body by up to "
                + model.units().format(Double.parseDouble(Text.rounded(largest, 2)))
                + ", but its stress is found for small displacements, so the frequencies may be far off");
    }

    private double extent(int component) {
        Mesh mesh = resting.space().mesh();
        DoubleSummaryStatistics range = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex -> component == 0 ? mesh.x(vertex) : mesh.y(vertex))
                .summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** K + Ω²S is linear in Ω², so the speeds at which it is definite form one interval, which starts at rest. */
    private void requireDefinite(DMatrixSparseCSC centrifugal) {
        SparseLdl stiffness = new SparseLdl(List.of(resting.stiffness(), centrifugal), resting.positions(), checkpoint);
        double high = Math.abs(rotation.rpm());
        if (isDefinite(stiffness, high)) {
            return;
        }
        double low = high / 2;
        for (double step = 4; low > 0 && !isDefinite(stiffness, low); step *= 2) {
            high = low;
            low /= step;
        }
        while (low > 0 && high > (1 + PRECISION) * low) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (isDefinite(stiffness, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        throw new ModelException(model.fault(
                "rotation.rpm",
                "this is beyond the critical speed of " + Text.rounded(low, 4) + " rpm, where the stiffness stops"
                        + " being positive definite: the centrifugal force then grows faster with a deflection than"
                        + " the force that restores it",
                "stay below that speed, or stiffen the body or its supports"
                        + (rotation.prestress() ? "" : "; prestress: true adds the stiffening by its stress")));
    }

    private static boolean isDefinite(SparseLdl stiffness, double rpm) {
        Inertia inertia = stiffness.inertia(new double[] {1, Math.pow(rpm * Math.PI / 30, 2)});
        return inertia.negative() + inertia.zero() == 0;
    }
}

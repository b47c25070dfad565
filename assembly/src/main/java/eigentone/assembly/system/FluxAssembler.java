package eigentone.assembly.system;

import eigentone.assembly.form.Entries;
import eigentone.assembly.form.Form;
import eigentone.assembly.form.Sums;
import eigentone.assembly.space.FluxSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Sums the terms of fluids in their displacement, K + s²M + Σ (α + βs)A, from ∫ ρc² div u div v, ∫ ρ u·v and, along
 * each absorbing wall, ∫ u·n v·n. Here p = 0 is the natural condition, and a free surface is a spring of stiffness ρg.
 */
public final class FluxAssembler {
    private final Section section;
    private final FluxSpace space;
    private final Sums<Factor> sums;
    private final Entries surface;

    /** By their factor in the pressure's equation, whose a and b are α and β. */
    private final Map<Factor, Entries> linings = new LinkedHashMap<>();

    /** Numbers the unknowns of a section that holds only fluids. */
    public FluxAssembler(Section section) {
        if (section.media().keySet().stream().anyMatch(section::isSolid)
                || section.symmetry().revolved()
                || !section.walls(Wall.Tube.class).isEmpty()) {
            throw new IllegalArgumentException("Raviart–Thomas elements serve fluids alone, in the plane");
        }
        this.section = section;
        space = new FluxSpace(section.mesh(), edgesOf(section.walls()));
        sums = new Sums<>(space);
        surface = new Entries(space.size());
        section.media().forEach((layer, medium) -> {
            Form compression = Form.compression(((Medium.Fluid) medium).bulkModulus());
            sums.add(Factor.modulus(medium.lossFactor()), layer, compression);
            sums.add(Factor.S_SQUARED, layer, Form.mass(medium.density()));
        });
        for (Wall wall : section.walls()) {
            Arrays.stream(wall.edges()).forEach(edge -> addWall(wall, edge));
        }
    }

    private static BitSet edgesOf(List<? extends Wall> walls) {
        BitSet edges = new BitSet();
        walls.forEach(wall -> Arrays.stream(wall.edges()).forEach(edges::set));
        return edges;
    }

    private void addWall(Wall wall, int edge) {
        if (wall instanceof Wall.Absorbing absorbing && absorbing.beta() > 0) {
            Factor lining = Factor.lining(absorbing.alpha(), absorbing.beta());
            addSpring(edge, 1, linings.computeIfAbsent(lining, same -> new Entries(space.size())));
        } else if (wall instanceof Wall.Absorbing absorbing) {
            addSpring(edge, absorbing.alpha(), sums.entries(Factor.ONE));
        } else if (wall instanceof Wall.FreeSurface free) {
            double weight = section.medium(section.mesh().left(edge)).density() * free.gravity();
            addSpring(edge, weight, sums.entries(Factor.ONE));
            addSpring(edge, weight, surface);
        }
    }

    /** ∫ k u·n v·n. On an edge only its own function has a normal part, which is 1 over the length. */
    private void addSpring(int edge, double stiffness, Entries sum) {
        sum.add(space.first(edge), space.first(edge), stiffness / space.length(edge));
    }

    /**
     * Assembles on the caller's fork-join pool, or on the common one. The terms αA and βsA share their matrix.
     *
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public SplitSystem assemble(Runnable checkpoint) {
        List<Summand> terms = new ArrayList<>();
        sums.assemble(checkpoint).forEach((factor, matrix) -> terms.add(new Summand(factor, matrix)));
        linings.forEach((lining, entries) -> {
            DMatrixSparseCSC matrix = entries.matrix();
            if (lining.a() > 0) {
                terms.add(new Summand(Factor.power(lining.a(), 0), matrix));
            }
            terms.add(new Summand(Factor.power(lining.b(), 1), matrix));
        });
        return new SplitSystem(
                space, terms, space.size(), nullAt(), new Summand(Factor.ONE, surface.matrix()), space.positions());
    }

    /** An unknown for each of the motions that neither compress the fluid nor stretch a wall's spring. */
    int[] nullAt() {
        List<Wall> yielding = new ArrayList<>(section.walls(Wall.Fixed.class));
        section.walls(Wall.Absorbing.class).stream()
                .filter(wall -> wall.alpha() == 0)
                .forEach(yielding::add);
        return space.circulations(edgesOf(yielding));
    }
}

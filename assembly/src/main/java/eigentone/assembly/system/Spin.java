package eigentone.assembly.system;

import eigentone.assembly.form.Basis;
import eigentone.assembly.form.Form;
import eigentone.assembly.form.Load;
import eigentone.assembly.form.Sparse;
import eigentone.assembly.form.Sums;
import eigentone.assembly.space.Space;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The terms that solids gain in a frame that turns anticlockwise at the rate Ω:
 *
 * <pre>
 *   (K + Ω²S + sΩG + s²M) u = 0.
 * </pre>
 *
 * Below, r leads from the centre to a point, and J turns anticlockwise by a right angle.
 */
public final class Spin {
    private final Section section;
    private final VibrationSystem resting;
    private final Space space;
    private final Point center;
    private final Runnable checkpoint;

    /**
     * Assembles nothing yet.
     *
     * @param resting the section's system without rotation
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public Spin(Section section, VibrationSystem resting, Point center, Runnable checkpoint) {
        if (section.symmetry().revolved() || !section.media().keySet().stream().allMatch(section::isSolid)) {
            throw new IllegalArgumentException("only plane solids can rotate");
        }
        this.section = section;
        this.resting = resting;
        this.center = center;
        this.checkpoint = checkpoint;
        space = resting.space();
    }

    /** The centrifugal load at Ω = 1, ∫ ρ r·v. */
    public double[] load() {
        Load centrifugal = (triangle, site, v) ->
                section.medium(triangle).density() * v.along(site.x() - center.x(), site.y() - center.y());
        return centrifugal.assemble(space);
    }

    /**
     * S, from ∫ Σₖ ∇uₖ·σ∇vₖ − ρ u·v: the stress stiffens, and the centrifugal force, which grows with u, softens.
     *
     * @param stretch the static displacement at Ω = 1, whose stress is σ; zeros leave the softening alone
     */
    public DMatrixSparseCSC centrifugalStiffness(double[] stretch) {
        return assemble(solid -> centrifugal(solid, stretch));
    }

    private static Form centrifugal(Medium.Solid solid, double[] stretch) {
        return new Form(0, false, site -> {
            Basis w = site.field(stretch);
            Moduli moduli = solid.moduli();
            return (u, v) -> moduli.lambda() * w.divergence() * u.gradientDot(v)
                    + 2 * moduli.mu() * w.strainBetween(u, v)
                    - solid.density() * u.dot(v);
        });
    }

    private static Form coriolis(Medium.Solid solid, double rate) {
        return new Form(0, true, site -> (u, v) -> 2 * rate * solid.density() * u.cross(v));
    }

    /** The weak form at a rate in rad/s, under the stress of a static displacement at Ω = 1. */
    public Equations equations(double rate, double[] stretch) {
        return new Equations(
                section,
                space,
                solid -> List.of(
                        new Equations.Term(Factor.power(rate * rate, 0), centrifugal(solid, stretch)),
                        new Equations.Term(Factor.S, coriolis(solid, rate))));
    }

    /** The whole system at a rate in rad/s, with G from ∫ 2ρ Ju·v. This uses up S. */
    public SplitSystem at(double rate, DMatrixSparseCSC centrifugalStiffness) {
        for (int p = 0; p < centrifugalStiffness.nz_length; p++) {
            centrifugalStiffness.nz_values[p] *= rate * rate;
        }
        DMatrixSparseCSC coriolis = assemble(solid -> coriolis(solid, rate));
        List<Summand> terms = List.of(
                new Summand(Factor.ONE, Sparse.plus(centrifugalStiffness, 1, resting.stiffness())),
                new Summand(Factor.S, Sparse.withoutZeros(coriolis), true),
                new Summand(Factor.S_SQUARED, resting.mass()));
        Summand surface = new Summand(Factor.S_SQUARED, resting.surfaceMass());
        return new SplitSystem(
                space, terms, space.size(), NullSpace.places(resting.nullSpace()), surface, resting.positions());
    }

    /** The skew part of ∫ ρ Lu·v, with L of {@link Basis#byAngle}. On a pattern exp(inθ) it is in times the mass. */
    public DMatrixSparseCSC angularOrder() {
        return assemble(solid -> new Form(0, true, site -> {
            double rx = site.x() - center.x();
            double ry = site.y() - center.y();
            return (u, v) -> solid.density()
                    * (u.byAngle(rx, ry).dot(v) - v.byAngle(rx, ry).dot(u))
                    / 2;
        }));
    }

    /** ∫ ρ Lu·Lv. On a pattern exp(inθ) it is n² times the mass. */
    public DMatrixSparseCSC angularOrderSquared() {
        return assemble(solid -> new Form(0, false, site -> {
            double rx = site.x() - center.x();
            double ry = site.y() - center.y();
            return (u, v) -> solid.density() * u.byAngle(rx, ry).dot(v.byAngle(rx, ry));
        }));
    }

    private DMatrixSparseCSC assemble(Function<Medium.Solid, Form> form) {
        Sums<Factor> sum = new Sums<>(space);
        section.media().forEach((layer, medium) -> sum.add(Factor.ONE, layer, form.apply((Medium.Solid) medium)));
        return sum.assemble(checkpoint).values().iterator().next();
    }
}

package eigentone.assembly.system;

import eigentone.assembly.form.Form;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.form.Sink;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Unknowns;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The weak form of a section, term by term, in the solids' displacement u and the fluids' pressure p = sψ:
 *
 * <pre>
 *   (Ks(s) + s²Ms) u + sCψ = 0,      sCᵀu − (Kf + s²Mf + Σ s²/(α + βs) A) ψ = 0.
 * </pre>
 *
 * The fluids' equation is divided by ρ, which makes several fluids meet rightly. Without a structure it stands alone,
 * in p and with the opposite sign. The matrices and the estimate of their error are both made from these terms.
 */
public final class Equations {
    /**
     * A form over a layer, and what multiplies it.
     *
     * @param moduli those with which it resists the shortest waves; a fluid's 1/ρ counts as μ
     */
    public record Term(Factor factor, Form form, Moduli moduli) {
        /** A term that is no stiffness. */
        Term(Factor factor, Form form) {
            this(factor, form, new Moduli(0, 0));
        }
    }

    /** Where the entries along an edge go. */
    @FunctionalInterface
    public interface Sinks {
        /** For the term with a factor, of whose two functions 0, 1 or 2 are pressures. */
        Sink of(Factor factor, int pressures);
    }

    private final Section section;
    private final Unknowns unknowns;
    private final boolean coupled;
    private final @Nullable Function<Medium.Solid, List<Term>> inertial;
    private final Map<Integer, List<Wall>> wallsOnEdge = new HashMap<>();
    private final IdentityHashMap<Wall.Tube, Integer> tubeNumbers = new IdentityHashMap<>();

    /** Those of a section at rest. */
    public Equations(Section section, Unknowns unknowns) {
        this(section, unknowns, null);
    }

    /** With the further terms of solids in a rotating frame. */
    Equations(Section section, Unknowns unknowns, @Nullable Function<Medium.Solid, List<Term>> inertial) {
        this.section = section;
        this.unknowns = unknowns;
        coupled = unknowns instanceof Space space && space.displacements() > 0;
        this.inertial = inertial;
        section.walls(Wall.Tube.class).forEach(tube -> tubeNumbers.put(tube, tubeNumbers.size()));
        for (Wall wall : section.walls()) {
            for (int edge : wall.edges()) {
                wallsOnEdge.computeIfAbsent(edge, first -> new ArrayList<>()).add(wall);
            }
        }
    }

    public Section section() {
        return section;
    }

    public Unknowns unknowns() {
        return unknowns;
    }

    /** Whether T(iω) is Hermitian and not symmetric. */
    public boolean isGyroscopic() {
        return inertial != null;
    }

    /** A term's factor for vectors that hold p where the equations have ψ. */
    public Factor inPressure(Factor factor, int pressures) {
        return coupled
                ? new Factor(factor.re(), factor.im(), factor.degree() - pressures, factor.a(), factor.b())
                : factor;
    }

    /** The terms over a layer of some medium, with its stiffness first. */
    public List<Term> over(Medium medium) {
        double loss = medium.lossFactor();
        if (medium instanceof Medium.Fluid fluid) {
            return List.of(
                    new Term(
                            ofFluid(Factor.ONE),
                            Form.diffusion(1 / fluid.density()),
                            new Moduli(0, 1 / fluid.density())),
                    new Term(ofFluid(Factor.compliance(loss)), Form.mass(1 / fluid.bulkModulus())));
        }
        Medium.Solid solid = (Medium.Solid) medium;
        List<Term> terms = new ArrayList<>();
        terms.add(elastic(Factor.modulus(loss), solid.moduli()));
        terms.add(new Term(Factor.S_SQUARED, Form.mass(solid.density())));
        solid.relaxation()
                .ifPresent(fading -> terms.add(elastic(Factor.relaxation(loss, fading.time()), fading.moduli())));
        if (inertial != null) {
            terms.addAll(inertial.apply(solid));
        }
        return terms;
    }

    private static Term elastic(Factor factor, Moduli moduli) {
        return new Term(factor, moduli.stiffness(), moduli);
    }

    Factor ofFluid(Factor factor) {
        return coupled ? factor.times(-1) : factor;
    }

    /** Integrates the terms along an edge: those of its wall, or the coupling of a fluid to a solid or a tube. */
    public void along(int edge, SideAssembler sides, Sinks sinks) {
        Mesh mesh = section.mesh();
        int left = mesh.left(edge);
        int right = mesh.right(edge);
        if (right == Mesh.NONE) {
            for (Wall wall : wallsOn(edge)) {
                alongWall(wall, Side.left(mesh, edge), sides, sinks);
            }
        } else if (section.isSolid(mesh.layer(left)) != section.isSolid(mesh.layer(right))) {
            int solid = section.isSolid(mesh.layer(left)) ? left : right;
            sides.couple(Side.of(mesh, edge, solid), Side.of(mesh, edge, left + right - solid), sinks.of(Factor.S, 1));
        }
    }

    /** The conditions on an outer edge. */
    public List<Wall> wallsOn(int edge) {
        return wallsOnEdge.getOrDefault(edge, List.of());
    }

    private void alongWall(Wall wall, Side side, SideAssembler sides, Sinks sinks) {
        if (wall instanceof Wall.Spring spring) {
            sides.add(side, Form.mass(spring.stiffness()), sinks.of(Factor.ONE, 0));
        } else if (wall instanceof Wall.Absorbing lining && lining.beta() > 0) {
            sides.add(side, Form.mass(1), sinks.of(ofFluid(Factor.lining(lining.alpha(), lining.beta())), 2));
        } else if (wall instanceof Wall.Absorbing lining) {
            sides.add(side, Form.mass(1 / lining.alpha()), sinks.of(ofFluid(Factor.S_SQUARED), 2));
        } else if (wall instanceof Wall.FreeSurface surface) {
            sides.add(side, gravity(surface, side), sinks.of(ofFluid(Factor.S_SQUARED), 2));
        } else if (wall instanceof Wall.Tube tube) {
            sides.couple(Objects.requireNonNull(tubeNumbers.get(tube)), side, sinks.of(Factor.S, 1));
        }
    }

    /** ∫ pq/(ρg). */
    Form gravity(Wall.FreeSurface surface, Side side) {
        return Form.mass(1 / (section.medium(side.triangle()).density() * surface.gravity()));
    }
}

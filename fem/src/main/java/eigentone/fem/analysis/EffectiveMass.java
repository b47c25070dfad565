package eigentone.fem.analysis;

import eigentone.assembly.space.Space;
import eigentone.assembly.space.Unknowns;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.assembly.system.Translation;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.NullCoupling;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Participation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Gives modes their participation in a ground motion. Undamped modes are orthogonal in the kinetic energy of solids and
 * fluids together, so the squares of their momenta add up to the mass that the mesh lets move.
 */
final class EffectiveMass {
    private final List<Integer> axes;
    private final List<double[]> momenta;
    private final double mass;

    /** The number of unknowns that are not pressures. */
    private final int displacements;

    private EffectiveMass(Section section, Unknowns space) {
        Translation translation = new Translation(section, space);
        axes = Translation.axes(section.symmetry());
        momenta = axes.parallelStream().map(translation::momentum).toList();
        mass = translation.mass();
        displacements = space instanceof Space nodal ? nodal.displacements() : space.size();
    }

    /** The modes of a real pencil, one for each of the pairs, which are scaled as the solvers leave them. */
    static List<Mode> addTo(List<Mode> modes, Section section, VibrationSystem system, List<Eigenpair> pairs) {
        if (modes.isEmpty() || Translation.axes(section.symmetry()).isEmpty()) {
            return modes;
        }
        EffectiveMass inertia = new EffectiveMass(section, system.space());
        boolean loose = modes.stream().anyMatch(mode -> mode.kind() == ModeKind.RIGID_BODY);
        Iterator<double[]> rigid = (loose ? rigidMotions(system) : List.<double[]>of()).iterator();
        List<Mode> complete = new ArrayList<>();
        for (int k = 0; k < modes.size(); k++) {
            double lambda = pairs.get(k).value();
            double[] x = pairs.get(k).vector();
            Function<double[], Complex> factor = b -> Complex.ZERO;
            if (lambda > 0) {
                // A fluid alone is scaled by its potential energy, which is λ times the kinetic.
                double root = inertia.displacements == 0 ? Math.sqrt(lambda) : 1;
                factor = b -> Complex.real(root * (inertia.moved(b, x) + inertia.pressed(b, x) / lambda));
            } else if (modes.get(k).kind() == ModeKind.RIGID_BODY && rigid.hasNext()) {
                double[] y = rigid.next();
                factor = b -> Complex.real(inertia.moved(b, y) + inertia.pressed(b, y));
            }
            complete.add(modes.get(k).withParticipation(inertia.participation(factor)));
        }
        return complete;
    }

    /** The modes of a split form, one for each of the pairs, whose second field is the pressure itself. */
    static List<Mode> addTo(List<Mode> modes, Section section, SplitSystem system, List<ComplexPair> pairs) {
        if (modes.isEmpty() || Translation.axes(section.symmetry()).isEmpty()) {
            return modes;
        }
        EffectiveMass inertia = new EffectiveMass(section, system.space());
        return IntStream.range(0, modes.size())
                .parallel()
                .mapToObj(k -> modes.get(k).withParticipation(inertia.of(system, pairs.get(k))))
                .toList();
    }

    private List<Participation> of(SplitSystem system, ComplexPair pair) {
        Complex square = pair.value().times(pair.value());
        double kinetic = 0;
        for (Summand term : system.terms()) {
            if (term.factor().b() == 0 && term.factor().degree() == 2) {
                kinetic += Products.of(term.matrix(), pair, 0, displacements).hermitian();
            } else if (term.factor().b() == 0 && term.factor().degree() == 0) {
                kinetic += Products.of(term.matrix(), pair, displacements, pair.re().length)
                                .hermitian()
                        / Math.pow(square.abs(), 2);
            }
        }
        double scale = 1 / Math.sqrt(kinetic);
        return participation(b -> new Complex(moved(b, pair.re()), moved(b, pair.im()))
                .minus(new Complex(pressed(b, pair.re()), pressed(b, pair.im())).over(square))
                .times(scale));
    }

    private List<Participation> participation(Function<double[], Complex> factorOf) {
        List<Participation> participation = new ArrayList<>();
        for (int k = 0; k < axes.size(); k++) {
            Complex factor = factorOf.apply(momenta.get(k));
            double effective = factor.abs() * factor.abs();
            participation.add(new Participation(
                    axes.get(k), Math.copySign(factor.abs(), factor.re()), effective, effective / mass));
        }
        return participation;
    }

    private double moved(double[] b, double[] x) {
        return dot(b, x, 0, displacements);
    }

    private double pressed(double[] b, double[] x) {
        return dot(b, x, displacements, x.length);
    }

    private static double dot(double[] x, double[] y, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /**
     * The rigid motions that change no sealed volume, each with the potential Φ of the flow that it drags along, Kf Φ =
     * −CᵀR, and made orthonormal in their order. That turns a rotation into one about the centre of mass.
     */
    private static List<double[]> rigidMotions(VibrationSystem system) {
        int split = system.space().displacements();
        int size = system.space().size();
        List<double[]> rigid = new ArrayList<>();
        List<double[]> sealed = new ArrayList<>();
        for (double[] x : system.nullSpace()) {
            if (Columns.largest(x) < split) {
                rigid.add(x);
            } else {
                sealed.add(Columns.product(system.coupling(), x));
            }
        }
        List<double[]> motions =
                NullCoupling.combine(rigid, NullCoupling.of(rigid, sealed).left());
        if (system.coupling().nz_length > 0 && !motions.isEmpty()) {
            addFlows(system, motions);
        }
        for (int k = 0; k < motions.size(); k++) {
            double[] y = motions.get(k);
            double[] weighted = Columns.product(Columns.only(system.mass(), 0, split), y);
            Columns.add(1, Columns.product(Columns.only(system.stiffness(), split, size), y), weighted);
            double energy = dot(y, weighted, 0, size);
            for (double[] later : motions.subList(k + 1, motions.size())) {
                Columns.add(-dot(later, weighted, 0, size) / energy, y, later);
            }
            Arrays.setAll(y, i -> y[i] / Math.sqrt(energy));
        }
        return motions;
    }

    private static void addFlows(VibrationSystem system, List<double[]> motions) {
        int split = system.space().displacements();
        Pencil whole = new Pencil(
                system.stiffness(), system.mass(), system.coupling(), split, system.nullSpace(), system.positions());
        List<Block> flows = Block.of(motions.stream()
                .map(x -> Arrays.copyOfRange(Columns.product(system.coupling(), x), split, x.length))
                .toList());
        flows.forEach(new ShiftedPencil(whole.secondField(), () -> {})::solve);
        List<double[]> potentials = Block.vectors(flows, motions.size());
        for (int k = 0; k < motions.size(); k++) {
            for (int i = split; i < whole.size(); i++) {
                motions.get(k)[i] = -potentials.get(k)[i - split];
            }
        }
    }
}

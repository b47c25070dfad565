package eigentone.eigensolvers.forced;

import static eigentone.eigensolvers.forced.ForcedSystem.LANES;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.OrthonormalBlocks;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A real basis V of the solution's Taylor coefficients about a shift σ, by Arnoldi on two levels.
 * With ω = σ(1 + ν), every coefficient of a split
 * form is f(iσ) + cν + dν²/(1 + γν), and 1/s is (1 − νt)/iσ with t = 1/(1 + ν). For wⱼ = νx/(1 + γⱼν), the state
 * z = (x, w, t) obeys z = z₀ + νSz, where
 *
 * <pre>
 *   S(x, w, t) = (−T(iσ)⁻¹(Σ Aⱼ(cⱼx + dⱼwⱼ) + tb/iσ),  x − γⱼwⱼ,  −t).
 * </pre>
 *
 * Arnoldi runs on S. All parts of its vectors lie in V, so it keeps only their coordinates there.
 */
final class Moments {
    /** What remains of a state is rounding if it is below this share. */
    private static final double CANCELLED = 1e-13;

    private record Expansion(Complex c, Complex d, Complex gamma) {
        static Expansion of(Coefficient f, double shift) {
            Complex s = new Complex(0, shift);
            Complex c = f.derivativeAt(s).times(s);
            Complex gamma = s.times(f.b()).over(s.times(f.b()).plus(f.a()));
            // At ν = 1.
            Complex rest = f.at(s.times(2)).minus(f.at(s)).minus(c);
            return new Expansion(c, f.hasPole() || f.degree() == 2 ? rest.times(gamma.plus(1)) : Complex.ZERO, gamma);
        }
    }

    private final ForcedSystem system;
    private final List<Term> terms;
    private final List<Expansion> expansions;
    private final double shift;
    private final LdlFactor factor;
    private final OrthonormalBlocks basis;
    private final Block x;
    private final Block product;

    /** The most coordinates of one part. */
    private final int room;

    /**
     * Orthonormal. Each holds, with real and imaginary parts interleaved, the coordinates of x, then those of each
     * term's w, and last t in the unit below.
     */
    private final List<double[]> states = new ArrayList<>();

    private final double unitOfT;

    /** Factors T(iσ), and starts with the solution there. The basis may outgrow its capacity by one vector. */
    Moments(ForcedSystem system, double shift, double[] scale, int capacity) {
        this.system = system;
        this.shift = shift;
        terms = system.form().terms();
        expansions = terms.stream()
                .map(term -> Expansion.of(term.coefficient(), shift))
                .toList();
        room = capacity + 2;
        factor = system.factor(shift);
        basis = new OrthonormalBlocks(scale);
        x = new Block(scale.length);
        product = new Block(scale.length);
        Block load = new Block(scale.length);
        system.forcings().forEach(forcing -> add(forcing.weight(shift), forcing.vector(), load));
        double[] first = solved(load);
        unitOfT = 1 / length(first);
        boolean integrated = system.forcings().stream().anyMatch(Forcing::integrated);
        set(first, last(), Complex.real(integrated ? 1 / unitOfT : 0));
        keep(first);
    }

    OrthonormalBlocks basis() {
        return basis;
    }

    /** One step, which adds up to two vectors; false if the Krylov space is exhausted. */
    boolean step() {
        if (states.isEmpty() || states.size() > 2 * room) {
            return false;
        }
        double[] z = states.get(states.size() - 1);
        Complex t = get(z, last());
        Block load = new Block(x.rows());
        for (int from = 0; from < terms.size(); from += LANES) {
            subtractTerms(z, from, Math.min(terms.size(), from + LANES), load);
        }
        for (Forcing forcing : system.forcings()) {
            if (forcing.integrated()) {
                add(forcing.weight(shift).times(t).times(-unitOfT), forcing.vector(), load);
            }
        }
        double[] next = solved(load);
        for (int j = 0; j < terms.size(); j++) {
            Expansion f = expansions.get(j);
            for (int i = 0; i < room && f.d().abs() > 0; i++) {
                set(next, (j + 1) * room + i, get(z, i).minus(f.gamma().times(get(z, (j + 1) * room + i))));
            }
        }
        set(next, last(), t.times(-1));
        return keep(next);
    }

    /** Subtracts Aⱼ(cⱼx + dⱼwⱼ) from the first vector of a block, for up to four terms. */
    private void subtractTerms(double[] z, int from, int to, Block load) {
        List<double[]> combinations = new ArrayList<>();
        for (int j = from; j < to; j++) {
            Expansion f = expansions.get(j);
            double[] y = new double[2 * basis.size()];
            for (int i = 0; i < basis.size(); i++) {
                set(y, i, f.c().times(get(z, i)).plus(f.d().times(get(z, (j + 1) * room + i))));
            }
            combinations.add(y);
        }
        expand(combinations, x);
        for (int j = from; j < to; j++) {
            if (expansions.get(j).c().abs() + expansions.get(j).d().abs() > 0) {
                product.setProduct(terms.get(j).matrix(), x);
                double sign = terms.get(j).skew() ? -1 : 1;
                double[] images = product.data();
                double[] sum = load.data();
                for (int k = 0; k < sum.length; k += LANES) {
                    sum[k] -= sign * images[k + j - from];
                }
            }
        }
    }

    /** X ← VY, for up to four complex vectors y, each with its real and imaginary parts interleaved. */
    void expand(List<double[]> coordinates, Block into) {
        double[] tiles = new double[basis.blocks().size() * WIDTH * WIDTH];
        for (int lane = 0; lane < coordinates.size(); lane++) {
            double[] y = coordinates.get(lane);
            for (int i = 0; i < y.length / 2; i++) {
                tiles[i * WIDTH + lane] = -y[2 * i];
                tiles[i * WIDTH + LANES + lane] = -y[2 * i + 1];
            }
        }
        Arrays.fill(into.data(), 0);
        into.subtract(basis.blocks(), tiles);
    }

    private static void add(Complex weight, double[] vector, Block load) {
        double[] data = load.data();
        for (int i = 0; i < vector.length; i++) {
            data[i * WIDTH] += weight.re() * vector[i];
            data[i * WIDTH + LANES] += weight.im() * vector[i];
        }
    }

    /** A state whose x solves for a load, which this uses up, and whose other parts are zero. */
    private double[] solved(Block load) {
        factor.solve(load);
        double[] coordinates = basis.absorb(load);
        double[] state = new double[2 * (last() + 1)];
        for (int i = 0; i < basis.size(); i++) {
            set(state, i, new Complex(coordinates[i * WIDTH], coordinates[i * WIDTH + LANES]));
        }
        return state;
    }

    /** Makes a state orthonormal to the others and adds it, unless nothing is left of it. */
    private boolean keep(double[] state) {
        double before = length(state);
        for (int pass = 0; pass < 2; pass++) {
            for (double[] earlier : states) {
                subtractProjection(earlier, state);
            }
        }
        double length = length(state);
        Arrays.setAll(state, i -> state[i] / length);
        return length > CANCELLED * before && states.add(state);
    }

    private static void subtractProjection(double[] unit, double[] state) {
        double re = 0;
        double im = 0;
        for (int k = 0; k < state.length; k += 2) {
            re += unit[k] * state[k] + unit[k + 1] * state[k + 1];
            im += unit[k] * state[k + 1] - unit[k + 1] * state[k];
        }
        for (int k = 0; k < state.length; k += 2) {
            state[k] -= re * unit[k] - im * unit[k + 1];
            state[k + 1] -= re * unit[k + 1] + im * unit[k];
        }
    }

    /** The place of t. */
    private int last() {
        return (terms.size() + 1) * room;
    }

    private static Complex get(double[] vector, int place) {
        return new Complex(vector[2 * place], vector[2 * place + 1]);
    }

    private static void set(double[] vector, int place, Complex value) {
        vector[2 * place] = value.re();
        vector[2 * place + 1] = value.im();
    }

    static double length(double[] vector) {
        double squares = 0;
        for (double entry : vector) {
            squares += entry * entry;
        }
        return Math.sqrt(squares);
    }
}

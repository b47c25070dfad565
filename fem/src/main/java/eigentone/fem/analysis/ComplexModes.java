package eigentone.fem.analysis;

import eigentone.assembly.estimate.Vibration;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Factor;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;

/** Reads the eigenpairs of a split form as modes of vibration, and gives each a definite size and phase. */
final class ComplexModes {
    /** Where |xᵀMx| is below this share of xᴴMx, the mode is a travelling wave, and no phase is more real. */
    private static final double TRAVELLING = 1e-3;

    /** The products of a term with the columns of one field. */
    private record Energy(Summand term, boolean secondField, Products products) {}

    private final Section section;
    private final SplitSystem system;
    private final int split;
    private final int size;
    /** Whether T(iω) is real, so that an eigenvector's real part is an eigenvector too. */
    private final boolean real;

    ComplexModes(Section section, SplitSystem system) {
        this.section = section;
        this.system = system;
        split = system.split();
        size = system.space().size();
        real = !section.isDamped() && system.terms().stream().noneMatch(Summand::skew);
    }

    /** The modes take over the pairs' vectors, and change them. */
    List<Mode> of(List<ComplexPair> pairs, Function<ComplexPair, Direction> direction) {
        List<Mode> modes = IntStream.range(0, pairs.size())
                .parallel()
                .mapToObj(k -> mode(k + 1, pairs.get(k), direction.apply(pairs.get(k))))
                .toList();
        return EffectiveMass.addTo(modes, section, system, pairs);
    }

    private Mode mode(int number, ComplexPair pair, Direction direction) {
        Complex s = pair.value();
        List<Energy> energies = energies(pair);
        Products first = sum(energies, s, 2, false);
        Products second = sum(energies, s, 2, true);
        // The terms in s² hold half of the energy, whether as motion or, in the pressure, as compression.
        double half = first.hermitian() + second.hermitian();
        double fluidShare = system.space() instanceof Space nodal && nodal.displacements() > 0 ? 0 : 1;
        if (split < size) {
            double structure = first.hermitian() + sum(energies, s, 0, false).hermitian();
            double fluid = second.hermitian() + sum(energies, s, 0, true).hermitian();
            fluidShare = fluid / (structure + fluid);
        }
        Summand surface = system.surface();
        double gravity = weight(surface.factor(), s)
                * Products.of(surface.matrix(), pair).hermitian();

        // The second field is ψ = p/s, and it is p that should be real along with u.
        Complex unit = s.times(1 / s.abs());
        Complex square = first.bilinear().plus(second.bilinear().times(unit).times(unit));
        Complex factor = phase(pair, square.times(1 / half)).times(1 / Math.sqrt(half));
        scale(pair, factor, 0, split);
        scale(pair, factor.times(s), split, size);
        return new Mode(
                number,
                s.im() / (2 * Math.PI),
                // The system is passive, so only rounding can make a mode grow.
                Math.max(0, -s.re()),
                section.symmetry().harmonic(),
                direction,
                Shares.kind(fluidShare, gravity / half),
                fluidShare,
                pair.residual(),
                Fields.shape(section, system.space(), vibration(pair, energies, factor)));
    }

    /** Each term's products in each field, but for a constant term in the only field, which nothing here needs. */
    private List<Energy> energies(ComplexPair pair) {
        List<Energy> energies = new ArrayList<>();
        for (Summand term : system.terms()) {
            if (split < size || term.factor().degree() != 0 || term.factor().b() != 0) {
                energies.add(new Energy(term, false, Products.of(term.matrix(), pair, 0, split)));
                energies.add(new Energy(term, true, Products.of(term.matrix(), pair, split, size)));
            }
        }
        return energies;
    }

    /** With the slope Σ s f′(s) yᵀAx, from the products of a vector that has since been multiplied by a factor. */
    private Vibration vibration(ComplexPair pair, List<Energy> energies, Complex factor) {
        Complex s = pair.value();
        boolean gyroscopic = system.terms().stream().anyMatch(Summand::skew);
        Complex slope = Complex.ZERO;
        double inertia = 0;
        for (Energy energy : energies) {
            Factor f = energy.term().factor();
            Complex weight = Coefficient.fraction(new Complex(f.re(), f.im()), f.degree(), f.a(), f.b())
                    .derivativeAt(s)
                    .times(s);
            Products products = energy.products();
            Complex hermitian =
                    energy.term().skew() ? new Complex(0, products.skew()) : Complex.real(products.hermitian());
            slope = slope.plus(weight.times(gyroscopic ? hermitian : products.bilinear()));
            inertia += f.degree() == 2 && f.b() == 0 ? weight.abs() * hermitian.abs() : 0;
        }
        double squared = factor.abs() * factor.abs();
        slope = slope.times(gyroscopic ? Complex.real(squared) : factor.times(factor));
        return new Vibration(
                new Complex_F64(s.re(), s.im()),
                pair.re(),
                real ? null : pair.im(),
                new Complex_F64(slope.re(), slope.im()),
                Math.max(slope.abs(), squared * inertia));
    }

    /**
     * The energy in a field's terms of one degree: kinetic or potential. Terms with a pole are left out, so that a
     * relaxing solid counts with its instantaneous moduli, and a lining not at all.
     */
    private static Products sum(List<Energy> energies, Complex s, int degree, boolean secondField) {
        Products sum = new Products(0, 0, 0);
        for (Energy energy : energies) {
            Factor factor = energy.term().factor();
            if (energy.secondField() == secondField && factor.degree() == degree && factor.b() == 0) {
                sum = sum.plus(weight(factor, s), energy.products());
            }
        }
        return sum;
    }

    private static double weight(Factor factor, Complex s) {
        return Math.abs(factor.re()) * Math.pow(s.abs(), factor.degree());
    }

    /**
     * The unit factor that makes xᵀMx positive, and with it the real part of x as large as it can be. The largest
     * entry settles the sign, or the whole phase of a travelling wave.
     */
    private Complex phase(ComplexPair pair, Complex square) {
        double[] re = pair.re();
        double[] im = pair.im();
        int top = 0;
        for (int i = 1; i < split; i++) {
            top = re[i] * re[i] + im[i] * im[i] > re[top] * re[top] + im[top] * im[top] ? i : top;
        }
        double angle = square.abs() < TRAVELLING
                ? Math.atan2(im[top], re[top])
                : square.log().im() / 2;
        Complex phase = new Complex(0, -angle).exp();
        return phase.times(new Complex(re[top], im[top])).re() < 0 ? phase.times(-1) : phase;
    }

    private static void scale(ComplexPair pair, Complex factor, int first, int end) {
        double[] re = pair.re();
        double[] im = pair.im();
        for (int i = first; i < end; i++) {
            double real = factor.re() * re[i] - factor.im() * im[i];
            im[i] = factor.re() * im[i] + factor.im() * re[i];
            re[i] = real;
        }
    }
}

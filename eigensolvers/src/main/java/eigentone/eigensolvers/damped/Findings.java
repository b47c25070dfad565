package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The eigenpairs found so far, each once. */
final class Findings {
    /** Values closer than this share may be one multiple eigenvalue. */
    private static final double EQUAL = 1e-7;

    /** A vector with less than this share of its squared length outside the known ones is among them. */
    private static final double DEPENDENT = 1e-6;

    private final SplitMatrix matrix;
    private final double[] weight;
    private double roundoff;
    private final List<ComplexPair> pairs = new ArrayList<>();

    /** The diagonal of the mass is that of the inner product. */
    Findings(SplitMatrix matrix) {
        this.matrix = matrix;
        weight = matrix.mass();
    }

    /** The farthest that one rounding moves the |s|² of any pair. */
    double roundoff() {
        return roundoff;
    }

    private double roundoff(ComplexPair pair) {
        return matrix.roundoff(pair.re(), pair.im());
    }

    /** By ascending Im s. */
    List<ComplexPair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    /**
     * Adds the pairs that are new. Returns the values of which a whole block of copies was new: a run sees no more
     * copies than it has start vectors, so another run has to look there.
     */
    List<Complex> add(List<ComplexPair> candidates) {
        List<ComplexPair> added = new ArrayList<>();
        for (ComplexPair candidate : candidates) {
            roundoff = Math.max(roundoff, roundoff(candidate));
            if (isNew(candidate)) {
                pairs.add(candidate);
                added.add(candidate);
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair.value().im()));
        return added.stream()
                .filter(pair -> equalTo(pair, added).size() >= VECTORS)
                .map(ComplexPair::value)
                .toList();
    }

    private List<ComplexPair> equalTo(ComplexPair pair, List<ComplexPair> among) {
        double reach = Math.max(
                EQUAL * pair.value().abs(), roundoff(pair) / pair.value().abs());
        return among.stream()
                .filter(other -> other.value().minus(pair.value()).abs() <= reach)
                .toList();
    }

    /** Gram–Schmidt on copies of the known vectors with this value, and then on the candidate. */
    private boolean isNew(ComplexPair candidate) {
        List<ComplexPair> known = equalTo(candidate, pairs);
        if (known.isEmpty()) {
            return true;
        }
        List<ComplexPair> basis = new ArrayList<>();
        known.forEach(pair -> basis.add(outside(basis, pair)));
        ComplexPair rest = outside(basis, candidate);
        double doubt =
                Math.min(0.1, roundoff(candidate) / Math.pow(candidate.value().abs(), 2));
        return dot(rest, rest).re()
                > Math.max(DEPENDENT, doubt) * dot(candidate, candidate).re();
    }

    private ComplexPair outside(List<ComplexPair> basis, ComplexPair pair) {
        ComplexPair rest =
                new ComplexPair(pair.value(), pair.re().clone(), pair.im().clone(), pair.residual());
        for (ComplexPair other : basis) {
            Complex c = dot(other, rest).times(1 / dot(other, other).re());
            for (int i = 0; i < weight.length; i++) {
                rest.re()[i] -= c.re() * other.re()[i] - c.im() * other.im()[i];
                rest.im()[i] -= c.re() * other.im()[i] + c.im() * other.re()[i];
            }
        }
        return rest;
    }

    private Complex dot(ComplexPair x, ComplexPair y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < weight.length; i++) {
            re += weight[i] * (x.re()[i] * y.re()[i] + x.im()[i] * y.im()[i]);
            im += weight[i] * (x.re()[i] * y.im()[i] - x.im()[i] * y.re()[i]);
        }
        return new Complex(re, im);
    }
}

package eigentone.eigensolvers.recognition;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Products;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Matrices in a form that a solver takes, and the way back from its eigenpairs to theirs.
 *
 * @param pencil the problem, if it is linear in λ = −s²
 * @param form the problem, if it is not
 * @param zeroVectors of a conservative form, the vectors with s = 0, which its solver does not give
 * @param remarks what a user should know of how the matrices were read
 */
public record Recognized(
        Structure structure,
        Optional<Pencil> pencil,
        Optional<SplitForm> form,
        List<double[]> zeroVectors,
        Layout layout,
        List<String> remarks) {
    /** Eigenvalues of a doubled problem that are closer than this share may have had their vectors mixed. */
    private static final double EQUAL = 1e-6;

    /** Above this damping ratio the solver's own value is the more accurate. */
    private static final double SLIGHT = 1e-4;

    /** What the matrices were found to be. */
    public enum Structure {
        /** K and M real, symmetric and semi-definite. */
        DEFINITE,
        /** The same but complex Hermitian; solved as [Re −Im; Im Re], which has each eigenvalue twice. */
        HERMITIAN,
        /** The unsymmetric form of a {@link Pencil}. */
        TWO_FIELD,
        /** K + sG + s²M with a skew G, or with a null space too large to list. */
        CONSERVATIVE,
        /** Complex symmetric and passive. */
        DAMPED,
        /** The unsymmetric two-field form with damping; symmetric once the second field is divided by s. */
        DAMPED_TWO_FIELD,
        /** Damped with a skew term; solved as [S sG; −sG −S], which is T(s) beside its transpose, and symmetric. */
        DAMPED_GYROSCOPIC;

        public boolean isDamped() {
            return this == DAMPED || this == DAMPED_TWO_FIELD || this == DAMPED_GYROSCOPIC;
        }

        /** How often the solver's problem has each eigenvalue. */
        public int copies() {
            return this == HERMITIAN || this == DAMPED_GYROSCOPIC ? 2 : 1;
        }
    }

    /**
     * The unknowns and the extent of the spectrum.
     *
     * @param size the order of the given matrices
     * @param order the given unknown at each of the solver's places
     * @param finite the rank of M, which no number of frequencies exceeds
     * @param ceiling no finite λ lies above it
     */
    public record Layout(int size, int[] order, int finite, double ceiling) {}

    /** What to ask of the solver for a selection of the given problem's eigenvalues. */
    public Selection selection(Selection wanted) {
        if (wanted instanceof Selection.Between band) {
            return new Selection.Between(
                    Math.min(band.low(), layout.ceiling()), Math.min(band.high(), layout.ceiling()));
        }
        int most = Math.max(1, layout.finite() - zeroVectors.size());
        if (wanted instanceof Selection.Nearest near) {
            return new Selection.Nearest(
                    Math.min(near.value(), layout.ceiling()), structure.copies() * Math.min(near.count(), most));
        }
        int count = ((Selection.Lowest) wanted).count() - zeroVectors.size();
        return new Selection.Lowest(structure.copies() * Math.max(1, Math.min(count, most)));
    }

    /** The given problem's pairs, from the solver's by ascending Im s. A real vector has an empty imaginary part. */
    public List<ComplexPair> restored(List<ComplexPair> pairs) {
        return (structure.copies() == 1 ? pairs : halved(pairs))
                .stream().map(this::balanced).map(this::inGivenOrder).toList();
    }

    /** The pairs of the zero vectors, with their residuals in the scaling of the stiffness. */
    public List<ComplexPair> zeroPairs() {
        return zeroVectors.stream()
                .map(x -> inGivenOrder(new ComplexPair(Complex.ZERO, x, new double[0], residual(x))))
                .toList();
    }

    private double residual(double[] x) {
        DMatrixSparseCSC stiffness = form.orElseThrow().terms().get(0).matrix();
        double[] units = Sparse.units(stiffness);
        double[] r = Columns.product(stiffness, x);
        double error = 0;
        double size = 0;
        for (int i = 0; i < x.length; i++) {
            error += r[i] * r[i] / units[i];
            size += x[i] * x[i] * units[i];
        }
        return Math.sqrt(error / size);
    }

    /**
     * With real K, D and M, the real part of s is −xᴴDx/2xᴴMx. That keeps the digits of a slight damping, which are
     * lost in the error of s as a whole.
     */
    private ComplexPair balanced(ComplexPair pair) {
        if (structure != Structure.DAMPED) {
            return pair;
        }
        double[] forms = new double[3];
        for (Term term : form.orElseThrow().terms()) {
            if (term.coefficient().factor().im() != 0) {
                return pair;
            }
            forms[term.coefficient().degree()] +=
                    Columns.quadraticForm(term.matrix(), pair.re()) + Columns.quadraticForm(term.matrix(), pair.im());
        }
        double real = -forms[1] / (2 * forms[2]);
        return -real < SLIGHT * pair.value().im()
                ? new ComplexPair(new Complex(real, pair.value().im()), pair.re(), pair.im(), pair.residual())
                : pair;
    }

    private ComplexPair inGivenOrder(ComplexPair pair) {
        int[] order = layout.order();
        int divided =
                structure == Structure.DAMPED_TWO_FIELD ? form.orElseThrow().split() : order.length;
        double[] re = new double[layout.size()];
        double[] im = new double[pair.im().length == 0 ? 0 : layout.size()];
        for (int k = 0; k < order.length; k++) {
            Complex entry = new Complex(pair.re()[k], im.length == 0 ? 0 : pair.im()[k])
                    .times(k < divided ? Complex.ONE : pair.value());
            re[order[k]] = entry.re();
            if (im.length > 0) {
                im[order[k]] = entry.im();
            }
        }
        return new ComplexPair(pair.value(), re, im, pair.residual());
    }

    /** Of each run of equal values, the half whose folded vectors are the most independent. */
    private List<ComplexPair> halved(List<ComplexPair> pairs) {
        List<ComplexPair> halved = new ArrayList<>();
        for (int first = 0, end; first < pairs.size(); first = end) {
            end = Math.min(pairs.size(), first + 2);
            while (end < pairs.size()
                    && pairs.get(end).value().im()
                            <= (1 + EQUAL) * pairs.get(end - 1).value().im()) {
                end = Math.min(pairs.size(), end + 2);
            }
            halved.addAll(independent(
                    pairs.subList(first, end).stream().map(this::folded).toList()));
        }
        halved.sort(Comparator.comparingDouble(pair -> pair.value().im()));
        return halved;
    }

    /** x + iy for a Hermitian problem, and x + y for a gyroscopic one. */
    private ComplexPair folded(ComplexPair pair) {
        int n = layout.order().length;
        double[] re = Arrays.copyOf(pair.re(), n);
        double[] rest = Arrays.copyOfRange(pair.re(), n, 2 * n);
        if (structure == Structure.HERMITIAN) {
            return new ComplexPair(pair.value(), re, rest, pair.residual());
        }
        double[] im = Arrays.copyOf(pair.im(), n);
        Columns.add(1, rest, re);
        Columns.add(1, Arrays.copyOfRange(pair.im(), n, 2 * n), im);
        double length = Math.sqrt(Products.dot(pair.re(), pair.re()) + Products.dot(pair.im(), pair.im()));
        Arrays.setAll(re, i -> re[i] / length);
        Arrays.setAll(im, i -> im[i] / length);
        return new ComplexPair(pair.value(), re, im, pair.residual());
    }

    /** Half of the pairs, chosen by Gram–Schmidt with pivoting. */
    private static List<ComplexPair> independent(List<ComplexPair> run) {
        List<ComplexPair> open = new ArrayList<>(run);
        List<double[][]> rests = new ArrayList<>();
        run.forEach(
                pair -> rests.add(new double[][] {pair.re().clone(), pair.im().clone()}));
        List<ComplexPair> chosen = new ArrayList<>();
        while (2 * chosen.size() < run.size()) {
            double[] squares = rests.stream()
                    .mapToDouble(x -> Products.dot(x[0], x[0]) + Products.dot(x[1], x[1]))
                    .toArray();
            int best = Columns.largest(squares);
            chosen.add(open.remove(best));
            double[][] q = rests.remove(best);
            for (double[][] x : rests) {
                double re = (Products.dot(q[0], x[0]) + Products.dot(q[1], x[1])) / squares[best];
                double im = (Products.dot(q[0], x[1]) - Products.dot(q[1], x[0])) / squares[best];
                Columns.add(-re, q[0], x[0]);
                Columns.add(im, q[1], x[0]);
                Columns.add(-re, q[1], x[1]);
                Columns.add(-im, q[0], x[1]);
            }
        }
        return chosen;
    }
}

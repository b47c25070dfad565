package eigentone.eigensolvers.recognition;

import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.MASS;
import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.STIFFNESS;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Products;
import eigentone.eigensolvers.recognition.Recognized.Structure;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.SingularOps_DDRM;

/**
 * Finds out what kind of problem K + s(D + G) + s²M is. Only passive problems are taken, since every count here rests
 * on there being no eigenvalue with Re s > 0. Nothing but round-off is ever symmetrized.
 */
public final class Recognition {
    /** With K scaled to a unit diagonal, an eigenvalue of less than this size is 0. */
    public static final double DEFAULT_RANK_TOLERANCE = 1e-14;

    /** A larger null space is not listed: it is then that of a formulation, and its vectors would fill the memory. */
    private static final int MOST_LISTED = 200;

    /** A skew term acts on the null space if it keeps this share of its size there. */
    private static final double ACTING = 1e-7;

    private final Parts parts;
    private final double tolerance;
    private final Runnable checkpoint;
    private final List<String> remarks;
    private final int n;

    private Recognition(Parts parts, double tolerance, Runnable checkpoint) {
        this.parts = parts;
        this.tolerance = tolerance;
        this.checkpoint = checkpoint;
        remarks = new ArrayList<>(parts.remarks());
        n = parts.order().length;
    }

    /**
     * Takes four matrices of one size, none of which is changed.
     *
     * @param checkpoint called now and then from any thread; it may throw to cancel
     * @throws UnsuitableMatrixException if they have none of the {@linkplain Structure structures}
     */
    public static Recognized of(
            ComplexMatrix k,
            ComplexMatrix m,
            ComplexMatrix d,
            ComplexMatrix g,
            double rankTolerance,
            Runnable checkpoint) {
        return new Recognition(Parts.of(k, m, d, g), rankTolerance, checkpoint).recognize();
    }

    private Recognized recognize() {
        Halves k = parts.stiffness();
        Halves m = parts.mass();
        boolean hermitian = k.imaginarySkew().nz_length + m.imaginarySkew().nz_length > 0;
        boolean damped =
                k.imaginarySymmetric().nz_length + m.imaginarySymmetric().nz_length + parts.damping().nz_length > 0;
        boolean turning = parts.gyroscopic().nz_length > 0;
        boolean twoFields = parts.split() < n;
        if (hermitian && (damped || turning || twoFields)) {
            throw new UnsuitableMatrixException(
                    k.imaginarySkew().nz_length > 0 ? STIFFNESS : MASS,
                    "the imaginary part is not symmetric; that is solved only for Hermitian K and M with no other term",
                    "");
        }
        if (twoFields && turning) {
            throw new UnsuitableMatrixException(
                    parts.gyroscopicSource(), "the unsymmetric (u, p) form is not solved with a skew term in s", "");
        }
        DMatrixSparseCSC stiffness = hermitian ? embedded(k) : k.symmetric();
        Mass mass = Mass.of(hermitian ? embedded(m) : m.symmetric(), stiffness, checkpoint);
        Recognized.Layout layout =
                new Recognized.Layout(parts.size(), parts.order(), mass.rank() / (hermitian ? 2 : 1), mass.ceiling());
        int split = hermitian ? 2 * n : parts.split();
        Pencil whole = new Pencil(
                stiffness, mass.matrix(), hermitian ? Sparse.empty(2 * n) : parts.coupling(), split, List.of(), null);
        List<double[]> nullSpace = new ArrayList<>();
        int nullity = nullSpace(whole.firstField().a(), 0, whole.size(), !damped, nullSpace)
                + nullSpace(whole.secondField().a(), split, whole.size(), !damped, nullSpace);
        if (damped) {
            return damped(mass.matrix(), nullity, turning, layout);
        } else if (turning || nullSpace.size() < nullity) {
            return conservative(whole, nullSpace, nullity, layout);
        }
        return new Recognized(
                hermitian ? Structure.HERMITIAN : twoFields ? Structure.TWO_FIELD : Structure.DEFINITE,
                Optional.of(new Pencil(whole.a(), whole.b(), whole.coupling(), split, nullSpace, null)),
                Optional.empty(),
                List.of(),
                layout,
                remarks);
    }

    private static DMatrixSparseCSC embedded(Halves matrix) {
        return Sparse.doubled(matrix.symmetric(), Sparse.transpose(matrix.imaginarySkew()), 1);
    }

    /** The nullity of one field's stiffness. If asked, and if they are few, its null vectors are added to a list. */
    private int nullSpace(DMatrixSparseCSC block, int firstRow, int size, boolean wanted, List<double[]> vectors) {
        if (block.numCols == 0) {
            return 0;
        }
        Definiteness stiffness = new Definiteness(block, checkpoint);
        int nullity = stiffness.below(tolerance);
        int negative = nullity == 0 ? 0 : stiffness.below(-tolerance);
        if (negative > 0) {
            throw indefinite(stiffness, negative);
        }
        if (wanted && nullity <= MOST_LISTED) {
            for (double[] part : stiffness.nullSpace(nullity, tolerance)) {
                double[] vector = new double[size];
                System.arraycopy(part, 0, vector, firstRow, part.length);
                vectors.add(vector);
            }
        }
        return nullity;
    }

    private UnsuitableMatrixException indefinite(Definiteness stiffness, int negative) {
        String cause =
                "the stiffness is indefinite, with " + negative + " negative eigenvalue" + (negative > 1 ? "s" : "");
        for (int digits = 12; digits >= 6; digits -= 2) {
            if (stiffness.below(-Math.pow(10, -digits)) == 0) {
                return new UnsuitableMatrixException(
                        STIFFNESS,
                        cause + " as small as the rounding of a singular matrix to about " + digits + " digits",
                        "write it with 17 digits, or raise the rank tolerance to 1e-" + digits);
            }
        }
        return new UnsuitableMatrixException(
                STIFFNESS,
                cause + ", so the system is unstable or has Lagrange multipliers",
                "eliminate any constraints, and check the signs against K + s(D + G) + s²M");
    }

    private Recognized conservative(Pencil whole, List<double[]> nullSpace, int nullity, Recognized.Layout layout) {
        boolean listed = nullSpace.size() == nullity;
        if (!listed && (whole.split() < whole.size() || whole.size() > n)) {
            throw new UnsuitableMatrixException(
                    STIFFNESS, "the stiffness has " + nullity + " null vectors, too many for this structure", "");
        } else if (!listed) {
            remarks.add("the stiffness has " + nullity + " null vectors, which are not listed as modes");
        }
        int zeros = listed ? nullity - turned(nullSpace) / 2 : nullity;
        List<Term> terms = new ArrayList<>();
        terms.add(new Term(whole.a(), Coefficient.power(Complex.ONE, 0)));
        terms.add(new Term(whole.b(), Coefficient.power(Complex.ONE, 2)));
        if (parts.gyroscopic().nz_length > 0) {
            terms.add(new Term(parts.gyroscopic(), Coefficient.power(Complex.ONE, 1), true));
        }
        return new Recognized(
                Structure.CONSERVATIVE,
                Optional.empty(),
                Optional.of(new SplitForm(terms, n, zeros, null)),
                listed ? nullSpace.subList(0, zeros) : List.of(),
                layout,
                remarks);
    }

    /** The rank of G on the null space. Each two of it turn two zero frequencies into one, and a nutation. */
    private int turned(List<double[]> nullSpace) {
        if (nullSpace.isEmpty()) {
            return 0;
        }
        DMatrixSparseCSC g = parts.gyroscopic();
        DMatrixSparseCSC sizes = Sparse.map(g, (i, j, value) -> Math.abs(value));
        List<double[]> magnitudes = nullSpace.stream()
                .map(x -> Arrays.stream(x).map(Math::abs).toArray())
                .toList();
        double size = magnitudes.stream()
                .mapToDouble(x -> Columns.quadraticForm(sizes, x))
                .max()
                .orElse(0);
        DMatrixRMaj projected = Products.of(
                nullSpace, nullSpace.stream().map(x -> Columns.product(g, x)).toList());
        return (int) Arrays.stream(SingularOps_DDRM.singularValues(projected))
                .filter(value -> value > ACTING * size)
                .count();
    }

    private Recognized damped(DMatrixSparseCSC mass, int nullity, boolean turning, Recognized.Layout layout) {
        String convention = "for a motion exp(st) with Im s > 0, a loss is +iηK or −iηM; conjugate matrices that"
                + " were made for exp(−iωt)";
        DMatrixSparseCSC stiffnessLoss = parts.stiffness().imaginarySymmetric();
        DMatrixSparseCSC massLoss = Sparse.map(parts.mass().imaginarySymmetric(), (i, j, value) -> -value);
        requirePassive(parts.damping(), parts.dampingSource(), "its symmetric part", "check its sign");
        requirePassive(stiffnessLoss, STIFFNESS, "its imaginary part", convention);
        requirePassive(massLoss, MASS, "its imaginary part, negated,", convention);
        List<Term> terms = new ArrayList<>();
        addTerms(parts.stiffness().symmetric(), Complex.ONE, 0, turning, terms);
        addTerms(stiffnessLoss, new Complex(0, 1), 0, turning, terms);
        addTerms(parts.damping(), Complex.ONE, 1, turning, terms);
        addTerms(mass, Complex.ONE, 2, turning, terms);
        addTerms(massLoss, new Complex(0, -1), 2, turning, terms);
        DMatrixSparseCSC coupling = turning ? Sparse.doubled(Sparse.empty(n), parts.gyroscopic(), 1) : parts.coupling();
        if (coupling.nz_length > 0) {
            terms.add(new Term(coupling, Coefficient.power(Complex.ONE, 1)));
        }
        Structure structure = turning
                ? Structure.DAMPED_GYROSCOPIC
                : parts.split() < n ? Structure.DAMPED_TWO_FIELD : Structure.DAMPED;
        SplitForm form = new SplitForm(terms, parts.split(), structure.copies() * nullity, null);
        return new Recognized(structure, Optional.empty(), Optional.of(form), List.of(), layout, remarks);
    }

    /** A term for each field, the second one negated. If the problem is doubled, the second is a copy of the first. */
    private void addTerms(DMatrixSparseCSC matrix, Complex factor, int degree, boolean doubled, List<Term> terms) {
        DMatrixSparseCSC whole = doubled ? Sparse.doubled(matrix, Sparse.empty(n), 1) : matrix;
        for (int sign : new int[] {1, -1}) {
            DMatrixSparseCSC field = Sparse.map(whole, (i, j, value) -> (i < parts.split()) == (sign > 0) ? value : 0);
            if (field.nz_length > 0) {
                terms.add(new Term(field, Coefficient.power(factor.times(sign), degree)));
            }
        }
    }

    private void requirePassive(DMatrixSparseCSC loss, UnsuitableMatrixException.Role role, String what, String fix) {
        if (loss.nz_length > 0 && new Definiteness(loss, checkpoint).below(-Mass.ROUGHEST) > 0) {
            throw new UnsuitableMatrixException(
                    role, what + " is not positive semi-definite, so it feeds energy in and modes may grow", fix);
        }
    }
}

package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.superelement.BasisMode.Family.FIRST_FIELD;
import static eigentone.eigensolvers.superelement.BasisMode.Family.INTERFACE;
import static eigentone.eigensolvers.superelement.BasisMode.Family.NULL_SPACE;
import static eigentone.eigensolvers.superelement.BasisMode.Family.SECOND_FIELD;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the modes of a basis, all with the masters fixed. The numbers are those of the paper's equations. */
final class Bases {
    /** Null vectors depend on each other exactly or not at all; this lies between rounding and any real difference. */
    private static final double DEPENDENT = 1e-6;

    private final Component component;
    private final Part condensed;
    private final Pencil fixed;
    private final ShiftedPencil shifted;
    private final Monitor monitor;

    /** The component must have unknowns other than its masters. */
    Bases(Component component, Part condensed, Monitor monitor) {
        this.component = component;
        this.condensed = condensed;
        this.monitor = monitor;
        fixed = condensed.pencil();
        shifted = new ShiftedPencil(fixed, monitor::checkpoint);
    }

    Truncation find(BasisKind kind, Selection selection, double tolerance) {
        List<BasisMode> nullModes = nullModes();
        if (kind != BasisKind.COUPLED) {
            nullModes.addAll(boundNullVectors(nullModes));
        }
        Truncation basis = new Truncation(selection, nullModes, tolerance, monitor);
        if (kind == BasisKind.COUPLED) {
            addCoupled(basis);
            return basis;
        }
        basis.add(component.field(false, i -> true), SECOND_FIELD); // (10)
        Part first = component.field(true, i -> true);
        if (kind == BasisKind.UNCOUPLED || fixed.coupling().nz_length == 0) {
            basis.add(first, FIRST_FIELD); // (11)
        } else {
            Part wetting = component.field(false, i -> !component.surface().get(i));
            LoadedOperator loaded = new LoadedOperator(component.pencil(), first, wetting, monitor::checkpoint);
            basis.add(loaded, first.size(), (value, vector) -> { // (12)
                double[] mode = first.embed(vector);
                return new BasisMode(FIRST_FIELD, value, mode, mode);
            });
        }
        return basis;
    }

    private void addCoupled(Truncation basis) {
        IntPredicate interior = i -> !component.boundary().get(i);
        basis.add(component.field(false, interior), SECOND_FIELD); // (19)
        if (!component.boundary().isEmpty()) {
            IntPredicate onInterface = k -> component.boundary().get(condensed.unknowns()[k]);
            InterfaceOperator loaded = new InterfaceOperator(fixed, shifted, onInterface, monitor::checkpoint);
            basis.add(loaded, fixed.size(), (value, left) -> { // (17), and (5) for the right vector
                double[] right = left.clone();
                for (int i = fixed.split(); i < right.length; i++) {
                    right[i] *= value;
                }
                return new BasisMode(INTERFACE, value, condensed.embed(right), condensed.embed(left));
            });
        }
        basis.add(component.field(true, interior), FIRST_FIELD); // (18)
    }

    /** The zero modes, (6) and (7), whose left and right vectors are paired in no particular way. */
    private List<BasisMode> nullModes() {
        List<Eigenpair> right = shifted.zeroPairs(new BlockPool(fixed.size()));
        List<double[]> left = shifted.leftZeroVectors();
        List<BasisMode> modes = new ArrayList<>();
        for (int k = 0; k < right.size(); k++) {
            modes.add(
                    new BasisMode(NULL_SPACE, 0, condensed.embed(right.get(k).vector()), condensed.embed(left.get(k))));
        }
        return modes;
    }

    /**
     * Where a null vector of the first field couples to one of the second, the two oscillate together, and the zero
     * modes lack the one on the left and the other on the right. Each field's own basis has them both.
     */
    private List<BasisMode> boundNullVectors(List<BasisMode> zeroModes) {
        int split = component.pencil().split();
        List<double[]> left = lacking(zeroModes.stream().map(BasisMode::left).toList(), 0, split);
        List<double[]> right = lacking(
                zeroModes.stream().map(BasisMode::right).toList(),
                split,
                component.pencil().size());
        return IntStream.range(0, Math.min(left.size(), right.size()))
                .mapToObj(k -> new BasisMode(FIRST_FIELD, 0, right.get(k), left.get(k)))
                .toList();
    }

    /** The null vectors of one field, within some rows, that the same rows of the given vectors do not span. */
    private List<double[]> lacking(List<double[]> given, int from, int to) {
        List<double[]> spanned = new ArrayList<>();
        given.forEach(vector -> isNew(Arrays.copyOfRange(vector, from, to), spanned));
        return fixed.nullSpace().stream()
                .map(condensed::embed)
                .filter(vector -> isNew(Arrays.copyOfRange(vector, from, to), spanned))
                .toList();
    }

    /** One step of Gaussian elimination: adds what the vectors so far leave of another, if they leave anything. */
    private static boolean isNew(double[] vector, List<double[]> spanned) {
        double size = vector.length == 0 ? 0 : Math.abs(vector[Columns.largest(vector)]);
        for (double[] earlier : spanned) {
            int pivot = Columns.largest(earlier);
            Columns.add(-vector[pivot] / earlier[pivot], earlier, vector);
        }
        return size > 0 && Math.abs(vector[Columns.largest(vector)]) > DEPENDENT * size && spanned.add(vector);
    }
}

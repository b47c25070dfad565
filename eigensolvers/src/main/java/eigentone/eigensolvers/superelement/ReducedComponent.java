package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Residuals;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A superelement: the pencil (LᵀKR, LᵀMR) in the masters, which come first, and the amplitudes of some modes.
 *
 * <p>A master's right constraint mode is the first field's static response to it, equations (13) and (21). The coupled
 * basis has left constraint modes of its own, (20), which add the second field's response to that motion, and with it
 * the added mass; the uncoupled bases use the right ones. Constraint modes are never stored, as there may be thousands:
 * a solve applies them.
 */
public final class ReducedComponent {
    private final Component component;
    private final Pencil pencil;
    private final int[] masters;
    private final BasisKind kind;
    private final List<BasisMode> modes;
    private final List<Block> rightModes;
    private final BorderedSolve first;

    /** The masters' columns of A, and their rows. */
    private final DMatrixSparseCSC masterColumns;

    private final DMatrixSparseCSC masterRows;
    private final DMatrixRMaj stiffness;
    private final DMatrixRMaj mass;
    private final int steps;
    private final boolean complete;

    /**
     * Finds the basis and projects on it.
     *
     * @param selection the lowest modes of all the basis's problems together, or all up to the upper end of a band
     * @param tolerance of the residuals of those modes
     * @param monitor hears of the modes as they are found
     */
    public ReducedComponent(
            Component component, BasisKind kind, Selection selection, double tolerance, Monitor monitor) {
        this.component = component;
        this.kind = kind;
        pencil = component.pencil();
        masters = component.masters();
        Part condensed = component.condensed();
        Truncation basis = condensed.size() == 0
                ? new Truncation(selection, List.of(), tolerance, monitor)
                : new Bases(component, condensed, monitor).find(kind, selection, tolerance);
        modes = basis.modes();
        steps = basis.steps();
        complete = basis.complete();
        rightModes = Block.of(modes.stream().map(BasisMode::right).toList());
        first = new BorderedSolve(component.field(true, i -> true), monitor::checkpoint);
        masterColumns = columns(pencil.a(), masters);
        masterRows = CommonOps_DSCC.transpose(masterColumns, null, null);
        stiffness = new DMatrixRMaj(size(), size());
        mass = new DMatrixRMaj(size(), size());
        project(monitor);
    }

    private static DMatrixSparseCSC columns(DMatrixSparseCSC matrix, int[] chosen) {
        DMatrixSparseCSC selection = new DMatrixSparseCSC(matrix.numCols, chosen.length, chosen.length);
        for (int k = 0; k < chosen.length; k++) {
            selection.set(chosen[k], k, 1);
        }
        return CommonOps_DSCC.mult(matrix, selection, null);
    }

    private void project(Monitor monitor) {
        BorderedSolve second =
                new BorderedSolve(component.field(false, i -> kind == BasisKind.COUPLED), monitor::checkpoint);
        List<Block> leftModes = Block.of(modes.stream().map(BasisMode::left).toList());
        Parallel.ranges(masters.length, WIDTH, (from, to) -> {
            monitor.checkpoint();
            Block units = new Block(masters.length);
            for (int k = from; k < to; k++) {
                units.data()[k * WIDTH + k - from] = 1;
            }
            Block x = constraintModes(units);
            // A constraint mode leaves no force but on the masters.
            insert(Panels.times(masterColumns, x).data(), 0, masters.length, stiffness, from, to);
            store(Panels.timesMass(pencil, x), leftModes, second, mass, from, to);
        });
        Parallel.ranges(modes.size(), WIDTH, (from, to) -> {
            monitor.checkpoint();
            Block x = rightModes.get(from / WIDTH);
            store(timesStiffness(x), leftModes, second, stiffness, masters.length + from, masters.length + to);
            store(Panels.timesMass(pencil, x), leftModes, second, mass, masters.length + from, masters.length + to);
        });
        for (int k = masters.length; k < size(); k++) {
            // What rounding leaves here would move the zero eigenvalues.
            if (isConserved(k)) {
                Arrays.fill(stiffness.data, k * size(), (k + 1) * size(), 0);
                for (int i = masters.length; i < size(); i++) {
                    stiffness.set(i, k, 0);
                }
            }
        }
    }

    /** Writes Lᵀf into some columns of a matrix. This uses up f. */
    private void store(Block f, List<Block> leftModes, BorderedSolve second, DMatrixRMaj matrix, int from, int to) {
        insert(f.dot(leftModes), masters.length, modes.size(), matrix, from, to);
        Block response = new Block(pencil.size());
        second.add(1, f, response);
        Columns.add(-1, Panels.times(pencil.coupling(), response).data(), f.data());
        first.add(1, f, response);
        Block forces = Panels.rows(f, masters);
        Columns.add(-1, Panels.times(masterColumns, response).data(), forces.data());
        insert(forces.data(), 0, masters.length, matrix, from, to);
    }

    /** Copies the leading rows of a panel into some columns of a matrix, from one of its rows on. */
    private void insert(double[] panel, int firstRow, int rows, DMatrixRMaj matrix, int from, int to) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(panel, i * WIDTH, matrix.data, (firstRow + i) * size() + from, to - from);
        }
    }

    /** The right constraint modes times the leading rows of a block, which are displacements of the masters. */
    private Block constraintModes(Block q) {
        Block x = new Block(pencil.size());
        for (int k = 0; k < masters.length; k++) {
            System.arraycopy(q.data(), k * WIDTH, x.data(), masters[k] * WIDTH, WIDTH);
        }
        first.add(-1, Panels.times(masterRows, q), x);
        return x;
    }

    private Block timesStiffness(Block x) {
        Block product = new Block(pencil.size());
        product.setProduct(pencil.coupling(), x, 0, pencil.split());
        Columns.add(1, Panels.times(pencil.a(), x).data(), product.data());
        return product;
    }

    /** The number of unknowns. */
    public int size() {
        return masters.length + modes.size();
    }

    /** Those that follow the masters, by ascending value. */
    public List<BasisMode> modes() {
        return modes;
    }

    /** LᵀKR, which must not be changed. The rows of the null space are exactly zero. */
    public DMatrixRMaj stiffness() {
        return stiffness;
    }

    /** LᵀMR, which must not be changed. */
    public DMatrixRMaj mass() {
        return mass;
    }

    /** The block solves that the modes took. */
    public int steps() {
        return steps;
    }

    /** Whether the basis has all the modes that were selected. */
    public boolean isComplete() {
        return complete;
    }

    /** Rq for each q: the component's own unknowns. */
    public List<double[]> recover(List<double[]> reduced) {
        return Panels.map(reduced, q -> {
            Block x = constraintModes(q);
            Panels.addProduct(rightModes, modes.size(), q, masters.length, x);
            return x;
        });
    }

    Component component() {
        return component;
    }

    /** What is left of each of the component's vectors once the constraint modes have taken its masters. */
    List<double[]> withoutConstraintModes(List<double[]> vectors) {
        return Panels.map(vectors, x -> {
            Columns.add(-1, constraintModes(Panels.rows(x, masters)).data(), x.data());
            return x;
        });
    }

    /** Whether an unknown's row has no stiffness, so that its row of the mass states a quantity that never changes. */
    boolean isConserved(int unknown) {
        return unknown >= masters.length && modes.get(unknown - masters.length).family() == BasisMode.Family.NULL_SPACE;
    }

    /** The lowest positive eigenvalue of the basis, or a guess at it. */
    double lowestValue() {
        return modes.stream()
                .mapToDouble(BasisMode::value)
                .filter(value -> value > 0)
                .findFirst()
                .orElseGet(() -> new Residuals(pencil).typicalEigenvalue());
    }

    /** For each unknown, the energy of its right vector in a motion with an eigenvalue of the given size. */
    double[] energies(double lambda) {
        double[] energies = new double[size()];
        for (int k = 0; k < masters.length; k++) {
            energies[k] = Math.abs(stiffness.get(k, k)) + lambda * Math.abs(mass.get(k, k));
        }
        Parallel.each(modes.size(), k -> {
            double[] x = modes.get(k).right();
            energies[masters.length + k] =
                    Math.abs(Columns.quadraticForm(Columns.only(pencil.a(), 0, pencil.split()), x))
                            + lambda * Columns.quadraticForm(Columns.only(pencil.b(), 0, pencil.split()), x)
                            + Columns.quadraticForm(Columns.only(pencil.b(), pencil.split(), pencil.size()), x);
        });
        return energies;
    }
}

package eigentone.assembly.form;

import eigentone.assembly.space.Unknowns;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixSparseCSC;

/** Integrates forms over the triangles of some layers, in parallel, into matrices with one pattern. */
final class CellAssembler {
    private final Unknowns space;
    private final Pattern pattern;
    private final List<IntFunction<Form>> terms;
    private final List<DMatrixSparseCSC> matrices;

    private CellAssembler(Unknowns space, BitSet layers, List<IntFunction<Form>> terms) {
        this.space = space;
        this.terms = terms;
        pattern = new Pattern(space, layers);
        matrices = terms.stream().map(term -> pattern.zeros()).toList();
    }

    /**
     * One matrix for each term, with both triangles stored. They share their index arrays.
     *
     * @param terms each gives the form for each of the layers
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    static List<DMatrixSparseCSC> assemble(
            Unknowns space, BitSet layers, List<IntFunction<Form>> terms, Runnable checkpoint) {
        CellAssembler assembler = new CellAssembler(space, layers, terms);
        assembler.pattern.eachRun(run -> {
            checkpoint.run();
            assembler.assembleRun(run);
        });
        return assembler.matrices;
    }

    private void assembleRun(int run) {
        Cell cell = Cell.of(space);
        int[] targets = new int[Cell.CAPACITY * Cell.CAPACITY];
        BitSet triangles = pattern.trianglesOf(run);
        for (int t = triangles.nextSetBit(0); t >= 0; t = triangles.nextSetBit(t + 1)) {
            cell.load(t);
            locate(cell, run, targets);
            for (int k = 0; k < terms.size(); k++) {
                Form form = terms.get(k).apply(space.mesh().layer(t));
                scatter(cell, run, cell.overTriangle(form), targets, matrices.get(k).nz_values);
            }
        }
    }

    private void locate(Cell cell, int run, int[] targets) {
        for (int j = 0; j < cell.size(); j++) {
            for (int i = 0; i < cell.size() && cell.node(j) / Pattern.RUN == run; i++) {
                int at = j * Cell.CAPACITY + i;
                boolean follows = i > 0 && cell.node(i) == cell.node(i - 1);
                targets[at] = follows ? targets[at - 1] + 1 : pattern.find(cell.unknown(i), cell.unknown(j));
            }
        }
    }

    private static void scatter(Cell cell, int run, double[] local, int[] targets, double[] values) {
        for (int j = 0; j < cell.size(); j++) {
            if (cell.node(j) / Pattern.RUN == run) {
                for (int at = j * Cell.CAPACITY; at < j * Cell.CAPACITY + cell.size(); at++) {
                    values[targets[at]] += local[at];
                }
            }
        }
    }
}

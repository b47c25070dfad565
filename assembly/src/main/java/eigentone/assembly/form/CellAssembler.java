package eigentone.assembly.form;

import eigentone.assembly.space.Unknowns;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** Integrates forms over the triangles of some layers, in parallel, into matrices with one pattern. */
final class CellAssembler {
    private final Unknowns space;
    private final Pattern pattern;
    private final Form[][] terms;
    private final DMatrixSparseCSC[] matrices;

    private CellAssembler(Unknowns space, BitSet layers, Form[][] terms) {
        this.space = space;
        this.terms = terms;
        pattern = new Pattern(space, layers);
        matrices = new DMatrixSparseCSC[terms.length];
        // Fresh memory takes the system about as long to supply as it takes to fill.
        Arrays.parallelSetAll(matrices, k -> pattern.zeros());
    }

    /**
     * One matrix for each term, with both triangles stored. They share their index arrays.
     *
     * @param terms each has the form for each of the layers
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    static List<DMatrixSparseCSC> assemble(Unknowns space, BitSet layers, Form[][] terms, Runnable checkpoint) {
        CellAssembler assembler = new CellAssembler(space, layers, terms);
        assembler.pattern.eachRun(() -> {
            Cell cell = Cell.of(space);
            Pattern.Run columns = assembler.pattern.new Run();
            return run -> {
                checkpoint.run();
                for (int triangle : columns.open(run)) {
                    assembler.add(triangle, cell, columns);
                }
            };
        });
        return List.of(assembler.matrices);
    }

    private void add(int triangle, Cell cell, Pattern.Run columns) {
        cell.load(triangle);
        columns.enter(triangle);
        int layer = space.mesh().layer(triangle);
        for (int k = 0; k < terms.length; k++) {
            columns.scatter(cell, cell.overTriangle(terms[k][layer]), matrices[k].nz_values);
        }
    }
}

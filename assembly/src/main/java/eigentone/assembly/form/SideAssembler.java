package eigentone.assembly.form;

import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Collects integrals along sides into one symmetric matrix. */
public final class SideAssembler {
    private final Space space;
    private final Cell fluid;
    private final Cell solid;
    private final DMatrixSparseTriplet entries;

    public SideAssembler(Space space) {
        this.space = space;
        fluid = new Cell(space);
        solid = new Cell(space);
        entries = new DMatrixSparseTriplet(space.size(), space.size(), 64);
    }

    /** Adds a form along a side. */
    public void add(Side side, Form form) {
        Cell cell = space.nodes().isSolid(side.triangle()) ? solid : fluid;
        cell.load(side);
        double[] local = cell.overSide(form);
        for (int i = 0; i < cell.size(); i++) {
            for (int j = 0; j < cell.size(); j++) {
                entries.addItem(cell.unknown(i), cell.unknown(j), local[i * Cell.CAPACITY + j]);
            }
        }
    }

    /** Adds ∫ p v·n and its transpose along an interface, where n leaves the solid. */
    public void couple(Side ofSolid, Side ofFluid) {
        solid.load(ofSolid);
        fluid.load(ofFluid);
        for (int point = 0; point < solid.sidePoints(); point++) {
            double[] n = solid.moveAlongSide(point);
            // The two sides run opposite ways, and the rule's points come in mirrored pairs.
            fluid.moveAlongSide(point ^ 1);
            for (int i = 0; i < solid.size(); i++) {
                addPressures(solid.unknown(i), solid.function(i).along(n[0], n[1]));
            }
        }
    }

    /** The same along a rigid tube, whose basis functions are the constants (1, 0) and (0, 1). */
    public void couple(int tube, Side ofFluid) {
        fluid.load(ofFluid);
        for (int point = 0; point < fluid.sidePoints(); point++) {
            double[] intoTube = fluid.moveAlongSide(point);
            addPressures(space.ofTube(tube, 0), -intoTube[0]);
            addPressures(space.ofTube(tube, 1), -intoTube[1]);
        }
    }

    private void addPressures(int displacement, double normalMotion) {
        for (int j = 0; j < fluid.size(); j++) {
            double entry = fluid.function(j).value() * normalMotion;
            entries.addItem(displacement, fluid.unknown(j), entry);
            entries.addItem(fluid.unknown(j), displacement, entry);
        }
    }

    /** The sum of all that was added. */
    public DMatrixSparseCSC matrix() {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(space.size(), space.size(), entries.nz_length);
        if (entries.nz_length > 0) {
            DConvertMatrixStruct.convert(entries, matrix);
            CommonOps_DSCC.duplicatesAdd(matrix, null);
        }
        return matrix;
    }
}

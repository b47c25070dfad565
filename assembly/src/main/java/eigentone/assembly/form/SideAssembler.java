package eigentone.assembly.form;

import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;

/** Integrates along sides, into symmetric matrices. */
public final class SideAssembler {
    private final Space space;
    private final LagrangeCell fluid;
    private final LagrangeCell solid;

    public SideAssembler(Space space) {
        this.space = space;
        fluid = new LagrangeCell(space);
        solid = new LagrangeCell(space);
    }

    /** Adds a form along a side. */
    public void add(Side side, Form form, Entries sum) {
        LagrangeCell cell = space.nodes().isSolid(side.triangle()) ? solid : fluid;
        cell.loadSide(side);
        double[] local = cell.overSide(form);
        for (int i = 0; i < cell.size(); i++) {
            for (int j = 0; j < cell.size(); j++) {
                sum.add(cell.unknown(i), cell.unknown(j), local[i * Cell.CAPACITY + j]);
            }
        }
    }

    /** Adds ∫ p v·n and its transpose along an interface, where n leaves the solid. */
    public void couple(Side ofSolid, Side ofFluid, Entries sum) {
        solid.loadSide(ofSolid);
        fluid.loadSide(ofFluid);
        for (int point = 0; point < solid.sidePoints(); point++) {
            double[] n = solid.moveAlongSide(point);
            // The two sides run opposite ways, and the rule's points come in mirrored pairs.
            fluid.moveAlongSide(point ^ 1);
            for (int i = 0; i < solid.size(); i++) {
                addPressures(solid.unknown(i), solid.function(i).along(n[0], n[1]), sum);
            }
        }
    }

    /** The same along a rigid tube, whose basis functions are the constants (1, 0) and (0, 1). */
    public void couple(int tube, Side ofFluid, Entries sum) {
        fluid.loadSide(ofFluid);
        for (int point = 0; point < fluid.sidePoints(); point++) {
            double[] intoTube = fluid.moveAlongSide(point);
            addPressures(space.ofTube(tube, 0), -intoTube[0], sum);
            addPressures(space.ofTube(tube, 1), -intoTube[1], sum);
        }
    }

    private void addPressures(int displacement, double normalMotion, Entries sum) {
        for (int j = 0; j < fluid.size(); j++) {
            double entry = fluid.function(j).value() * normalMotion;
            sum.add(displacement, fluid.unknown(j), entry);
            sum.add(fluid.unknown(j), displacement, entry);
        }
    }
}

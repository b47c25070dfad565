package eigentone.assembly.form;

import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import java.util.function.DoubleBinaryOperator;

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

    /** From now on, this side alone has its surplus functions too. They are numbered ~0, ~1 and ~2. */
    public void enrich(Side side) {
        fluid.enrich(side);
        solid.enrich(side);
    }

    /** From now on, this edge alone lies a share of the way from where its elements have it to its true curve. */
    public void bend(int edge, double share) {
        fluid.bend(edge, share);
        solid.bend(edge, share);
    }

    /** Adds a form along a side. */
    public void add(Side side, Form form, Sink sum) {
        LagrangeCell cell = space.nodes().isSolid(side.triangle()) ? solid : fluid;
        cell.loadSide(side);
        double[] local = cell.overSide(form);
        for (int i = 0; i < cell.size(); i++) {
            for (int j = 0; j < cell.size(); j++) {
                sum.add(cell.unknown(i), cell.unknown(j), local[i * Cell.CAPACITY + j]);
            }
        }
    }

    /** Adds ∫ g(n) q along a fluid's side, where g takes the components of its outward unit normal. */
    public void load(Side side, DoubleBinaryOperator g, double[] sum) {
        fluid.loadSide(side);
        for (int point = 0; point < fluid.sidePoints(); point++) {
            double[] n = fluid.moveAlongSide(point);
            double area = Math.hypot(n[0], n[1]);
            // A side on the axis has no area, and no normal either.
            double weight = area == 0 ? 0 : area * g.applyAsDouble(n[0] / area, n[1] / area);
            for (int j = 0; j < fluid.size(); j++) {
                sum[fluid.unknown(j)] += weight * fluid.function(j).value();
            }
        }
    }

    /** Adds ∫ p v·n and its transpose along an interface, where n leaves the solid. */
    public void couple(Side ofSolid, Side ofFluid, Sink sum) {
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
    public void couple(int tube, Side ofFluid, Sink sum) {
        fluid.loadSide(ofFluid);
        for (int point = 0; point < fluid.sidePoints(); point++) {
            double[] intoTube = fluid.moveAlongSide(point);
            addPressures(space.ofTube(tube, 0), -intoTube[0], sum);
            addPressures(space.ofTube(tube, 1), -intoTube[1], sum);
        }
    }

    private void addPressures(int displacement, double normalMotion, Sink sum) {
        for (int j = 0; j < fluid.size(); j++) {
            double entry = fluid.function(j).value() * normalMotion;
            sum.add(displacement, fluid.unknown(j), entry);
            sum.add(fluid.unknown(j), displacement, entry);
        }
    }
}

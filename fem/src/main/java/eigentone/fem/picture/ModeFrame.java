package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;

/** One instant of a mode's section on one surface. */
final class ModeFrame {
    /** Shorter arrows, as a share of the longest, are left out. */
    private static final double MIN_ARROW = 0.15;

    private final ModeScene scene;
    private final MeshFigure figure;
    private final Surface surface;
    private final Look look;
    private final Palette palette;
    private final double cos;
    private final double sin;
    private final Pose pose;
    private final FieldPainter painter;
    private final PngCanvas canvas;

    ModeFrame(ModeScene scene, Surface surface, Look look, double phase) {
        this.scene = scene;
        this.surface = surface;
        this.look = look;
        figure = scene.figure();
        palette = look.palette();
        cos = Math.cos(phase);
        sin = Math.sin(phase);
        pose = scene.deformation().pose(surface.view(), look.amplitude() * cos, look.amplitude() * sin);
        painter = new FieldPainter(surface, pose);
        canvas = surface.canvas();
    }

    /** From the bottom up: fluids, absorbing walls, solids, tubes, the outline at rest, overlays. */
    void paint() {
        if (figure.hasFluid()) {
            paintFluids();
            stroke(fluidOutline(), Palette.faded(palette.ink(), 0.8), 1.1);
            lining(canvas, pose.path(figure.absorbingWalls()), palette, surface.density());
        }
        Tint tint = scene.tint(look.quantity(), true);
        if (!figure.solidOutline().isEmpty()) {
            stroke(hatching(), palette.muted(), 1);
            paintSolids();
            stroke(solidOutline(), palette.ink(), 1.1);
            figure.thinWalls().paint(surface, pose, tint, cos, sin, palette);
        }
        for (int tube = 0; tube < figure.tubeOutlines().size(); tube++) {
            Path2D outline = tubeOutline(tube);
            canvas.fill(outline, tint.color(tint.level(figure.nodeCount() + tube, cos, sin), palette));
            stroke(outline, palette.ink(), 1);
        }
        overlays();
    }

    private void overlays() {
        if (look.shows(Look.Overlay.MESH)) {
            painter.edges(palette.ink());
        }
        if (look.shows(Look.Overlay.OUTLINE_AT_REST) && scene.scale().motion() != 0) {
            Path2D outlines = figure.fluidOutline().path(surface.view());
            outlines.append(figure.solidOutline().path(surface.view()), false);
            stroke(outlines, Palette.faded(palette.muted(), 0.6), 1);
        }
        axis(figure, surface, palette);
        if (look.shows(Look.Overlay.NODAL_LINES)) {
            stroke(nodalLines(), palette.ink(), 1.5);
        }
        Path2D arrows = look.shows(Look.Overlay.ARROWS) ? arrowField() : arrows();
        stroke(arrows, Palette.faded(palette.ground(), 0.6), 3);
        stroke(arrows, palette.ink(), 1.3);
    }

    private void stroke(Shape shape, int color, double width) {
        canvas.stroke(shape, color, width * surface.density());
    }

    /** Short slanted strokes outside the clamped edges, evenly spaced along them. */
    private Path2D hatching() {
        double length = Math.min(
                7 * surface.density(),
                0.04 * figure.bounds().extent() * surface.view().scale());
        double reach = surface.raster().width() + surface.raster().height();
        Path2D strokes = new Path2D.Float();
        double next = 0;
        for (int side : figure.clampedEdges().sides()) {
            int middle = MeshFigure.middleOf(side);
            for (int[] half : new int[][] {{side, middle}, {middle, MeshFigure.endOf(side)}}) {
                Point from = pose.at(half[0]);
                Point along = pose.at(half[1]).minus(from);
                Point slant = new Point(-along.y() - along.x(), along.x() - along.y()).times(length / along.length());
                if (length < 1 || from.length() - along.length() > reach) {
                    continue;
                }
                for (; next < along.length(); next += length) {
                    Point foot = from.plus(along.times(next / along.length()));
                    strokes.moveTo(foot.x(), foot.y());
                    strokes.lineTo(foot.x() + slant.x(), foot.y() + slant.y());
                }
                next -= along.length();
            }
        }
        return strokes;
    }

    /** A hatched band, which no thin solid can be taken for. */
    static void lining(Canvas canvas, Shape line, Palette palette, double density) {
        float unit = (float) density;
        BasicStroke hatch = new BasicStroke(
                9 * unit, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {3 * unit, 2 * unit}, 0);
        canvas.dashed(line, Palette.faded(palette.ink(), 0.85), hatch);
    }

    /** The axis of a body of revolution. */
    static void axis(MeshFigure figure, Surface surface, Palette palette) {
        if (figure.isAxisymmetric()) {
            Viewport view = surface.view();
            Box bounds = figure.bounds();
            double beyond = ModeScale.REACH * bounds.extent();
            Shape line = new Line2D.Double(
                    view.pixelX(0),
                    view.pixelY(bounds.minY() - beyond),
                    view.pixelX(0),
                    view.pixelY(bounds.maxY() + beyond));
            centreLine(surface.canvas(), line, palette, surface.density());
        }
    }

    /** In dashes and dots, as in a technical drawing. */
    static void centreLine(Canvas canvas, Shape line, Palette palette, double density) {
        float unit = (float) density;
        float[] pattern = {14 * unit, 4 * unit, 2 * unit, 4 * unit};
        canvas.dashed(
                line,
                palette.muted(),
                new BasicStroke(1.2f * unit, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, pattern, 0));
    }

    void paintFluids() {
        painter.paint(false, scene.tint(look.quantity(), false), cos, sin, palette);
    }

    void paintSolids() {
        painter.paint(true, scene.tint(look.quantity(), true), cos, sin, palette);
    }

    Path2D fluidOutline() {
        return pose.path(figure.fluidOutline());
    }

    Path2D solidOutline() {
        return pose.path(figure.solidOutline());
    }

    Path2D tubeOutline(int tube) {
        return pose.path(figure.tubeOutlines().get(tube));
    }

    /** A standing wave keeps its lines while it passes through rest. */
    Path2D nodalLines() {
        double c = scene.phases().isComplex() ? cos : 1;
        double s = scene.phases().isComplex() ? sin : 0;
        Quantity signed = look.quantity() == Quantity.DISPLACEMENT ? Quantity.PRESSURE : look.quantity();
        Path2D lines = NodalLines.of(pose, false, scene.tint(signed, false), c, s);
        lines.append(NodalLines.of(pose, true, scene.tint(signed, true), c, s), false);
        return lines;
    }

    private Path2D arrowField() {
        double sign = Math.signum(scene.scale().unit());
        return ArrowField.of(surface, pose, scene.phases().displacement(), sign * cos, sign * sin);
    }

    /** Arrows of the solids' displacement; there are none if the outline shows the motion. */
    Path2D arrows() {
        Path2D arrows = new Path2D.Double();
        double longest = 0.6
                * ArrowSites.SPACING
                * figure.bounds().extent()
                * surface.view().scale();
        List<Phasor> structure = scene.phases().structure();
        for (int slot : scene.arrowSites()) {
            int node = figure.node(slot);
            Point u = new Point(
                            structure.get(0).at(node, cos, sin),
                            -structure.get(1).at(node, cos, sin))
                    .times(scene.scale().color());
            if (u.length() > MIN_ARROW) {
                arrows.append(Arrows.straight(pose.at(slot), u.times(longest / 2), 9 * surface.density()), false);
            }
        }
        return arrows;
    }
}

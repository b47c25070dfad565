package eigentone.gui.canvas;

import eigentone.gui.document.Problem;
import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Marker;
import eigentone.gui.sketch.Marking;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Polygon;
import eigentone.gui.sketch.Vertex;
import eigentone.gui.tool.Hit;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** Paints the selection and the faults over a plan. */
final class Highlights {
    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";

    /** How a fault's cause gives its place, in the model's unit. */
    private static final Pattern PLACE = Pattern.compile("at \\(" + NUMBER + ", " + NUMBER + "\\)");

    private final Pen pen;
    private final Inks inks;
    private final Plan plan;

    Highlights(Pen pen, Plan plan) {
        this.pen = pen;
        this.plan = plan;
        inks = pen.inks();
    }

    void faults(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        for (Part part : plan.sketch().parts()) {
            if (plan.invalid().contains(part) || concern(errors, part.path())) {
                pen.fill(part.silhouette(), Inks.faint(inks.fault(), 0.18));
                pen.use(inks.fault(), 2.2).stroke(part.silhouette());
            }
        }
        for (Marking marking : plan.sketch().markings()) {
            if (concern(errors, marking.path())) {
                pen.use(Inks.faint(inks.fault(), 0.25), 9).stroke(curvesOf(marking));
                pen.use(inks.fault(), 2.6).stroke(curvesOf(marking));
            }
        }
        for (Marker marker : plan.sketch().markers()) {
            if (concern(errors, marker.path())) {
                Markers.paint(pen, marker, plan.placeOf(marker), Optional.of(inks.fault()));
            }
        }
        for (Problem error : errors) {
            Matcher place = PLACE.matcher(error.fault().cause());
            // A drawing's faults are in its own coordinates.
            if (place.find() && !error.fault().path().endsWith(".drawing")) {
                Point at = pen.pixel(new Point(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2))));
                pen.use(inks.paper(), 1.5).ring(at, 8, inks.fault());
                pen.text("!", at.x(), at.y(), TextAlignment.CENTER);
            }
        }
    }

    private static boolean concern(List<Problem> errors, String path) {
        return errors.stream().anyMatch(error -> error.concerns(path));
    }

    /** Where it acts or, failing that, where it was meant to. */
    private List<Curve> curvesOf(Marking marking) {
        List<Curve> curves =
                new ArrayList<>(plan.edgesOf(marking).stream().map(Edge::curve).toList());
        if (curves.isEmpty()) {
            marking.line().ifPresent(curves::add);
            plan.sketch().parts().stream()
                    .filter(part -> part.name().equals(marking.outline()))
                    .forEach(part -> part.silhouette().loops().forEach(curves::addAll));
        }
        return curves;
    }

    /** A selected material lights up the regions that are made of it. */
    void selection(List<String> paths, List<Edge> picked) {
        Set<String> chosen = new HashSet<>(paths);
        for (Part part : plan.sketch().parts()) {
            if (chosen.contains(part.path())
                    || chosen.contains("materials." + part.filling().name())) {
                pen.use(Inks.faint(inks.accent(), 0.2), 6).stroke(part.silhouette());
                pen.use(inks.accent(), 1.6).stroke(part.silhouette());
            }
        }
        List<Curve> curves = new ArrayList<>(picked.stream().map(Edge::curve).toList());
        plan.sketch().markings().stream()
                .filter(marking -> picked.isEmpty() && chosen.contains(marking.path()))
                .forEach(marking -> curves.addAll(curvesOf(marking)));
        pen.use(Inks.faint(inks.accent(), 0.28), 9).stroke(curves);
        pen.use(inks.accent(), 2.2).stroke(curves);
        for (Marker marker : plan.sketch().markers()) {
            if (chosen.contains(marker.path())) {
                Markers.paint(pen, marker, plan.placeOf(marker), Optional.of(inks.accent()));
            }
        }
    }

    void handles(List<String> paths) {
        if (paths.size() <= Hit.MOST_WITH_HANDLES) {
            plan.sketch().parts().stream()
                    .filter(part -> paths.contains(part.path()))
                    .forEach(this::handles);
        }
    }

    /** Square for corners and round for an arc's point. One that is filled follows a parameter. */
    private void handles(Part part) {
        part.figure().ifPresent(figure -> {
            List<Vertex> handles = figure.handles();
            for (int i = 0; i < handles.size(); i++) {
                Vertex handle = handles.get(i);
                Point at = pen.pixel(handle.point());
                Color inside = handle.x().isExpression() || handle.y().isExpression() ? inks.accent() : inks.paper();
                pen.use(inks.accent(), 1.4);
                if (figure instanceof Polygon polygon
                        && polygon.entries().get(i).via()) {
                    pen.ring(at, 4, inside);
                } else {
                    pen.context().setFill(inside);
                    pen.context().fillRect(at.x() - 3.5, at.y() - 3.5, 7, 7);
                    pen.context().strokeRect(at.x() - 3.5, at.y() - 3.5, 7, 7);
                }
            }
        });
    }
}

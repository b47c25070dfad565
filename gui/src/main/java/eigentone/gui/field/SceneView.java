package eigentone.gui.field;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.picture.ColorBar;
import eigentone.fem.picture.Frame;
import eigentone.fem.picture.Look;
import eigentone.fem.picture.Palette;
import eigentone.fem.picture.Poster;
import eigentone.fem.picture.Raster;
import eigentone.fem.picture.RevolvedScene;
import eigentone.fem.picture.Scene;
import eigentone.fem.picture.Viewport;
import eigentone.fem.text.Text;
import eigentone.gui.plot.Latest;
import eigentone.gui.plot.RasterPane;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Cursor;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Shows a scene and its legend. The wheel zooms at the pointer, a double click fits, and a drag pans; with the first
 * button it turns a body of revolution instead, or draws the line if there is one.
 */
public final class SceneView extends RasterPane {
    private static final int THREADS = Math.min(4, Runtime.getRuntime().availableProcessors());
    private static final double MARGIN = 6;
    private static final double MAX_ZOOM = 1e4;
    private static final double TURN_PER_PIXEL = 0.009;

    private final ImageView picture = new ImageView();
    private final ImageView legend = new ImageView();
    private final LineMark mark = new LineMark();
    private final Latest painter = new Latest();
    private final Latest reader = new Latest();
    private final ReadOnlyStringWrapper pointer = new ReadOnlyStringWrapper("");
    private final ObjectProperty<Optional<Segment>> line = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable Scene scene;
    private LengthUnit units = LengthUnit.METRE;
    private Look look = Look.PLAIN;
    private double phase;
    private boolean moving;
    /** Null while the view follows the scene's bounds. */
    private @Nullable Viewport chosen;

    private @Nullable Key key;
    private Point pressed = new Point(0, 0);
    private Point last = pressed;
    private long frames;

    /** What a legend was painted for. */
    private record Key(List<ColorBar> bars, double height, Palette palette, double density) {}

    private record Painted(
            Raster picture, Key key, @Nullable Raster legend) {}

    public SceneView() {
        setPrefSize(480, 320);
        getChildren().addAll(picture, legend, mark);
        getChildren().forEach(child -> child.setManaged(false));
        line.subscribe(() -> mark.place(line.get(), viewport()));
        setOnMouseMoved(event -> read(pixel(event)));
        setOnMouseExited(event -> {
            reader.forget();
            pointer.set("");
        });
        setOnMousePressed(event -> {
            pressed = pixel(event);
            last = pressed;
        });
        setOnMouseDragged(this::drag);
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                fit();
            }
        });
        setOnScroll(event -> {
            zoom(event.getX(), event.getY(), Math.exp(event.getDeltaY() / 200));
            event.consume();
        });
        setOnZoom(event -> zoom(event.getX(), event.getY(), event.getZoomFactor()));
    }

    /** Keeps the part in view, and the side from which a body is seen; coordinates are given in {@code lengths}. */
    public void show(Scene next, LengthUnit lengths) {
        units = lengths;
        if (next instanceof RevolvedScene body && scene instanceof RevolvedScene before) {
            replace(body.seenAs(before));
        } else {
            replace(next);
        }
    }

    private void replace(Scene next) {
        if (scene == null || !scene.bounds().equals(next.bounds())) {
            chosen = null;
        }
        scene = next;
        repaint();
    }

    public void clear() {
        scene = null;
        key = null;
        painter.forget();
        picture.setImage(null);
        legend.setImage(null);
    }

    /** Its palette gives way to the theme's. */
    public void setLook(Look next) {
        look = next;
        repaint();
    }

    /** While it is {@code moving}, speed comes before smooth edges. */
    void setPhase(double radians, boolean isMoving) {
        phase = radians;
        moving = isMoving;
        repaint();
    }

    /** Shows all of the scene, now and whenever the size changes. */
    public void fit() {
        chosen = null;
        repaint();
    }

    /** About the middle of the picture. */
    public void zoom(double factor) {
        zoom(room() / 2, getHeight() / 2, factor);
    }

    /** The coordinates and the values under the pointer. */
    public ReadOnlyStringProperty pointerProperty() {
        return pointer.getReadOnlyProperty();
    }

    /** A line in the model's plane, which a drag draws anew for as long as there is one. */
    ObjectProperty<Optional<Segment>> lineProperty() {
        return line;
    }

    /** How many pictures have been shown so far. */
    public long frames() {
        return frames;
    }

    /** What is in view, for a file. */
    public Optional<Poster> poster(String title, String caption) {
        if (scene == null) {
            return Optional.empty();
        }
        Box part = chosen == null ? scene.bounds() : Box.of(chosen.point(0, 0), chosen.point(room(), getHeight()));
        return Optional.of(new Poster(title, caption, scene, look.withPalette(palette()), part));
    }

    /** From the scene's plane to this region's pixels. */
    public Viewport viewport() {
        return chosen == null ? fitted() : chosen;
    }

    private Viewport fitted() {
        Box frame = new Box(
                MARGIN, MARGIN, Math.max(MARGIN + 1, room() - MARGIN), Math.max(MARGIN + 1, getHeight() - MARGIN));
        return Viewport.fitting(scene == null ? frame : scene.bounds(), frame);
    }

    private double room() {
        return Math.max(1, getWidth() - ColorBar.WIDTH);
    }

    @Override
    protected void repaint() {
        Scene shown = scene;
        if (shown == null || getHeight() < 1) {
            return;
        }
        Frame frame = new Frame(room(), getHeight(), viewport(), density(), !moving && density() < 2, THREADS);
        Look themed = look.withPalette(palette());
        double instant = phase;
        Key before = key;
        mark.place(line.get(), frame.view());
        setCursor(line.get().isPresent() ? Cursor.CROSSHAIR : shown instanceof RevolvedScene ? Cursor.OPEN_HAND : null);
        painter.submit(() -> paint(shown, frame, themed, instant, before), this::present);
    }

    private static Painted paint(Scene scene, Frame frame, Look look, double phase, @Nullable Key before) {
        Key key = new Key(scene.legend(look), frame.height(), look.palette(), frame.density());
        Raster legend =
                key.equals(before) ? null : ColorBar.legend(key.bars(), key.height(), key.palette(), key.density());
        return new Painted(scene.picture(frame, look, phase), key, legend);
    }

    private void present(Painted painted) {
        frames++;
        display(painted.picture(), painted.key().density(), picture);
        legend.setLayoutX(Math.rint(room()));
        if (painted.legend() != null) {
            key = painted.key();
            display(painted.legend(), painted.key().density(), legend);
        } else if (!painted.key().equals(key)) {
            // A frame that was under way has replaced the legend that this one counted on.
            repaint();
        }
    }

    private void zoom(double x, double y, double factor) {
        double fit = fitted().scale();
        double scale = Math.max(fit / 4, Math.min(MAX_ZOOM * fit, viewport().scale() * factor));
        chosen = viewport().zoomed(x, y, scale / viewport().scale());
        repaint();
    }

    private void drag(MouseEvent event) {
        Point step = pixel(event).minus(last);
        last = pixel(event);
        boolean first = event.getButton() == MouseButton.PRIMARY;
        if (first && scene instanceof RevolvedScene body) {
            scene = body.turned(TURN_PER_PIXEL * step.x(), TURN_PER_PIXEL * step.y());
        } else if (first && line.get().isPresent()) {
            LineMark.dragged(pressed, last, viewport()).ifPresent(segment -> line.set(Optional.of(segment)));
            return;
        } else {
            chosen = viewport().panned(step.x(), step.y());
        }
        repaint();
    }

    /** In a moving picture the values are those of the point at rest, so that they hold still. */
    private void read(Point pixel) {
        Scene shown = scene;
        if (shown == null || shown instanceof RevolvedScene) {
            return;
        }
        Viewport view = viewport();
        Point point = view.point(pixel.x(), pixel.y());
        String place = "x " + coordinate(point.x(), view) + "   y " + coordinate(point.y(), view);
        Look still = moving ? new Look(look.quantity(), 0, look.overlays(), look.palette()) : look;
        double instant = phase;
        reader.submit(() -> (place + "      " + shown.describe(point, still, instant)).strip(), pointer::set);
    }

    /** To the pixel's precision. */
    private String coordinate(double metres, Viewport view) {
        double step = Math.pow(10, Math.floor(Math.log10(units.fromMetres(1 / view.scale()))));
        return Text.rounded(step * Math.rint(units.fromMetres(metres) / step), 12) + " " + units.symbol();
    }

    private static Point pixel(MouseEvent event) {
        return new Point(event.getX(), event.getY());
    }
}

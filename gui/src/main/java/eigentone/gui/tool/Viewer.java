package eigentone.gui.tool;

import eigentone.fem.model.LengthUnit;
import eigentone.gui.sketch.Sketch;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Moves the camera: as the user asks, and by itself when a model that was wholly in view leaves it. */
public final class Viewer {
    /** In pixels, with room for the symbols of conditions. */
    private static final double MARGIN = 52;

    /** The model's size in pixels stays within these, where the renderer's floats still place a line well. */
    private static final double SMALLEST = 4;

    private static final double LARGEST = 4e6;

    /** A first shape that takes less of the view than this is too small to work on. */
    private static final double SPECK = 0.05;

    private final ReadOnlyObjectWrapper<Camera> camera =
            new ReadOnlyObjectWrapper<>(new Camera(new Point(0, 0), 1, 700, 400));
    private Optional<Box> model = Optional.empty();
    private LengthUnit units = LengthUnit.METRE;
    private boolean axisymmetric;
    /** Whether the view is as {@link #fit} left it, and so follows the window's size. */
    private boolean fitted;

    Viewer() {
        fit();
    }

    public ReadOnlyObjectProperty<Camera> cameraProperty() {
        return camera.getReadOnlyProperty();
    }

    public Camera camera() {
        return camera.get();
    }

    public void resize(double width, double height) {
        if (width > 0 && height > 0 && (width != camera().width() || height != camera().height())) {
            camera.set(camera().resized(width, height));
            if (fitted) {
                fit();
            }
        }
    }

    public void fit() {
        Box box = subject();
        Box shown = axisymmetric ? box.union(new Box(0, box.minY(), 0, box.maxY())) : box;
        camera.set(camera().fitted(shown, MARGIN));
        fitted = true;
    }

    public void pan(double right, double down) {
        camera.set(camera().panned(right, down));
        fitted = false;
    }

    /** Magnifies about a pixel. */
    public void zoom(double factor, double x, double y) {
        double size = subject().extent();
        double room = model.isPresent() ? 1 : 1e3;
        double scale = Math.max(SMALLEST / room / size, Math.min(LARGEST / size, camera().scale() * factor));
        camera.set(camera().zoomed(scale, x, y));
        fitted = false;
    }

    public void zoom(double factor) {
        zoom(factor, camera().width() / 2, camera().height() / 2);
    }

    /** The model, or before there is one a square of a handy size. */
    private Box subject() {
        double side = units == LengthUnit.METRE ? 1 : units.toMetres(1) < 0.02 ? 100 : 10;
        return model.orElse(new Box(0, 0, side, side));
    }

    /** Takes note of a changed sketch; {@code afresh} if it is another model. */
    void follow(Sketch sketch, boolean afresh) {
        Optional<Box> before = model;
        Box view = camera().view();
        boolean otherUnits = units != sketch.units();
        model = sketch.bounds().filter(box -> box.extent() > 0);
        units = sketch.units();
        axisymmetric = sketch.axisymmetric();
        boolean left = before.map(view::contains).orElse(true)
                && !model.map(view::contains).orElse(true);
        boolean speck = model.filter(box -> box.extent() < SPECK * view.extent())
                        .isPresent()
                && before.filter(box -> box.extent() < SPECK * view.extent()).isEmpty();
        if (afresh || otherUnits || left || speck) {
            fit();
        } else if (!model.equals(before)) {
            fitted = false;
        }
    }
}

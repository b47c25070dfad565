package eigentone.gui.plot;

import eigentone.fem.picture.Palette;
import eigentone.fem.picture.Raster;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;

/** A region that shows rasters, and paints them anew when its size, the theme or the screen's density changes. */
@SuppressWarnings("this-escape") // Its listeners only ask for a layout, which comes after any subclass is made.
public abstract class RasterPane extends Region {
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private final Rectangle clip = new Rectangle();
    private boolean outdated = true;

    protected RasterPane() {
        // The theme's ground tells which palette is wanted.
        setStyle("-fx-background-color: -color-bg-default;");
        setClip(clip);
        setMinSize(0, 0);
        backgroundProperty().subscribe((old, now) -> invalidate());
        density.subscribe((old, now) -> invalidate());
    }

    /** Called with the next layout after any change, if there is room to paint. */
    protected abstract void repaint();

    protected final void invalidate() {
        outdated = true;
        requestLayout();
    }

    @Override
    protected final void layoutChildren() {
        outdated |= clip.getWidth() != getWidth() || clip.getHeight() != getHeight();
        clip.setWidth(getWidth());
        clip.setHeight(getHeight());
        if (outdated && getWidth() >= 1 && getHeight() >= 1) {
            outdated = false;
            repaint();
        }
    }

    public final Palette palette() {
        Background ground = getBackground();
        boolean dark = ground != null
                && !ground.getFills().isEmpty()
                && ground.getFills().get(0).getFill() instanceof Color color
                && color.getBrightness() < 0.5;
        return dark ? Palette.DARK : Palette.LIGHT;
    }

    /** The screen's pixels for each of the layout. */
    protected final double density() {
        return density.getValue().doubleValue();
    }

    /** Shows a raster pixel for pixel, in the view's present image if that has the right size. */
    public static void display(Raster raster, double density, ImageView view) {
        WritableImage image = view.getImage() instanceof WritableImage old
                        && old.getWidth() == raster.width()
                        && old.getHeight() == raster.height()
                ? old
                : new WritableImage(raster.width(), raster.height());
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        raster.width(),
                        raster.height(),
                        PixelFormat.getIntArgbPreInstance(),
                        raster.pixels(),
                        0,
                        raster.width());
        view.setImage(image);
        view.setFitWidth(raster.width() / density);
        view.setFitHeight(raster.height() / density);
    }
}

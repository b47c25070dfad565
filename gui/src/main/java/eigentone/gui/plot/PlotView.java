package eigentone.gui.plot;

import eigentone.fem.picture.Axis;
import eigentone.fem.picture.Palette;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.PlotLayout;
import eigentone.fem.picture.Series;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/**
 * Shows a plot. The point under the pointer is named; the wheel enlarges the horizontal axis, a drag moves along it,
 * and a double click shows all again.
 */
public final class PlotView extends RasterPane {
    private static final double REACH = 14;

    private final ImageView image = new ImageView();
    private final Label tag = new Label();
    private final Latest painter = new Latest();
    private @Nullable Plot plot;
    private @Nullable PlotLayout layout;
    private @Nullable Axis enlarged;
    private double dragX;
    private Consumer<PlotLayout.Hit> onPick = hit -> {};
    private BiConsumer<Double, Double> onClick = (x, y) -> {};
    private Function<PlotLayout.Hit, Optional<String>> names = hit -> Optional.empty();

    public PlotView() {
        setPrefSize(420, 240);
        image.setManaged(false);
        tag.setManaged(false);
        tag.setMouseTransparent(true);
        tag.setVisible(false);
        tag.setStyle("-fx-background-color: -color-neutral-emphasis-plus; -fx-text-fill: -color-fg-emphasis;"
                + " -fx-background-radius: 4; -fx-padding: 2 7; -fx-font-size: 12;");
        getChildren().addAll(image, tag);
        setOnMouseMoved(this::hover);
        setOnMouseExited(event -> tag.setVisible(false));
        setOnMousePressed(event -> dragX = event.getX());
        setOnMouseClicked(this::click);
        setOnMouseDragged(event -> {
            if (enlarged != null) {
                transform(dragX, event.getX(), 1);
            }
            dragX = event.getX();
        });
        setOnScroll(event -> {
            transform(event.getX(), event.getX(), Math.exp(event.getDeltaY() / 200));
            event.consume();
        });
    }

    /** An enlargement stays for as long as the horizontal axis is the same and still reaches into it. */
    public void show(Plot next) {
        if (enlarged != null && (plot == null || !plot.x().equals(next.x()) || !reaches(next, enlarged))) {
            enlarged = null;
        }
        plot = next;
        invalidate();
    }

    private boolean reaches(Plot next, Axis part) {
        PlotLayout whole = next.layout(getWidth(), getHeight());
        return whole.pixelX(part.from()) < whole.frame().maxX()
                && whole.pixelX(part.to()) > whole.frame().minX();
    }

    public void clear() {
        plot = null;
        layout = null;
        enlarged = null;
        painter.forget();
        image.setImage(null);
    }

    /** What is shown, and where; empty before the first layout. */
    public Optional<PlotLayout> shown() {
        return Optional.ofNullable(layout);
    }

    /** Hears of a click on a point of the data. */
    public void setOnPick(Consumer<PlotLayout.Hit> listener) {
        onPick = listener;
    }

    /** Hears of any click within the axes, with its x and y in the data's terms. */
    public void setOnClick(BiConsumer<Double, Double> listener) {
        onClick = listener;
    }

    /** Says what the point under the pointer is, in place of its series and coordinates. */
    public void setNames(Function<PlotLayout.Hit, Optional<String>> namer) {
        names = namer;
    }

    @Override
    protected void repaint() {
        if (plot == null) {
            return;
        }
        PlotLayout next = new Plot(plot.title(), enlarged == null ? plot.x() : enlarged, plot.y(), plot.series())
                .layout(getWidth(), getHeight());
        layout = next;
        Palette palette = palette();
        double density = density();
        painter.submit(() -> next.paint(palette, density), raster -> display(raster, density, image));
    }

    /** Brings one pixel to another, and enlarges about it. */
    private void transform(double from, double to, double factor) {
        if (plot == null || layout == null) {
            return;
        }
        Box frame = layout.frame();
        double lower = layout.dataX(from + (frame.minX() - to) / factor);
        double upper = layout.dataX(from + (frame.maxX() - to) / factor);
        PlotLayout whole = plot.layout(getWidth(), getHeight());
        double share =
                (whole.pixelX(upper) - whole.pixelX(lower)) / whole.frame().width();
        if (share > 1e-6) {
            enlarged = share >= 1 ? null : plot.x().between(lower, upper);
            tag.setVisible(false);
            repaint();
        }
    }

    private void click(MouseEvent event) {
        PlotLayout at = layout;
        if (at == null || event.getButton() != MouseButton.PRIMARY || !event.isStillSincePress()) {
            return;
        }
        at.nearest(event.getX(), event.getY(), REACH).ifPresent(onPick);
        Box frame = at.frame();
        if (Math.abs(event.getX() - frame.center().x()) <= frame.width() / 2
                && Math.abs(event.getY() - frame.center().y()) <= frame.height() / 2) {
            onClick.accept(at.dataX(event.getX()), at.dataY(event.getY()));
        }
        if (event.getClickCount() == 2) {
            enlarged = null;
            invalidate();
        }
    }

    private void hover(MouseEvent event) {
        PlotLayout at = layout;
        PlotLayout.Hit hit = at == null
                ? null
                : at.nearest(event.getX(), event.getY(), REACH).orElse(null);
        tag.setVisible(hit != null);
        setCursor(hit == null ? Cursor.DEFAULT : Cursor.CROSSHAIR);
        if (at == null || hit == null) {
            return;
        }
        Series series = at.plot().series().get(hit.series());
        double x = series.x(hit.index());
        double y = series.y(hit.index());
        String name = series.name().isEmpty() ? "" : Text.printable(series.name()) + ": ";
        String height = at.plot().y().names().isEmpty() ? ", " + Text.rounded(y, 4) : "";
        tag.setText(names.apply(hit).orElse(name + Text.rounded(x, 6) + height));
        tag.applyCss();
        tag.autosize();
        double above = at.pixelY(y) - tag.getHeight() - 9;
        tag.relocate(
                Math.rint(Math.max(0, Math.min(getWidth() - tag.getWidth(), at.pixelX(x) - tag.getWidth() / 2))),
                Math.rint(above < 0 ? at.pixelY(y) + 12 : above));
    }
}

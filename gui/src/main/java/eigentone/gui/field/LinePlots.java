package eigentone.gui.field;

import eigentone.fem.picture.ModeScene;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.Quantity;
import eigentone.gui.plot.Latest;
import eigentone.gui.plot.PlotView;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The plots of a field along a line, one above the other. */
final class LinePlots extends VBox {
    private final Latest prober = new Latest();

    LinePlots() {
        setId("line-plots");
        setMinWidth(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
    }

    /** The first line runs across the model, off its middle, where many modes vanish. */
    static Segment firstLine(Box bounds) {
        double y = bounds.minY() + 0.62 * bounds.height();
        return new Segment(new Point(bounds.minX(), y), new Point(bounds.maxX(), y));
    }

    /** The values are taken off the JavaFX thread. */
    void plot(ModeScene section, Segment line, Quantity quantity) {
        prober.submit(() -> section.along(line.from(), line.to(), quantity), this::show);
    }

    private void show(List<Plot> plots) {
        List<Node> views = getChildren();
        while (views.size() < plots.size()) {
            PlotView added = new PlotView();
            setVgrow(added, Priority.ALWAYS);
            views.add(added);
        }
        views.subList(plots.size(), views.size()).clear();
        for (int i = 0; i < plots.size(); i++) {
            ((PlotView) views.get(i)).show(plots.get(i));
        }
    }
}

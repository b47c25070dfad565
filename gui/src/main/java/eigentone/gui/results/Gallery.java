package eigentone.gui.results;

import atlantafx.base.theme.Styles;
import eigentone.fem.picture.Frame;
import eigentone.fem.picture.Look;
import eigentone.fem.picture.MeshFigure;
import eigentone.fem.picture.ModeScene;
import eigentone.fem.picture.Palette;
import eigentone.fem.picture.Raster;
import eigentone.fem.picture.RevolvedScene;
import eigentone.fem.picture.Scene;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.gui.plot.Latest;
import eigentone.gui.plot.RasterPane;
import eigentone.gui.solve.Meshed;
import eigentone.gui.solve.Session;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.image.ImageView;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A small picture of every mode, in a row; those of a body of revolution are grouped by harmonic. */
final class Gallery extends ListView<Mode> {
    private static final double CARD_WIDTH = 138;
    private static final int MAX_CACHED = 150;
    private static final PseudoClass OPENS_GROUP = PseudoClass.getPseudoClass("opens-group");

    private final Map<Key, Raster> cache = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable MeshFigure figure;

    private record Key(int mode, double width, double height, double density, Palette palette) {}

    Gallery(Session session) {
        setId("gallery");
        getStyleClass().add("gallery");
        setOrientation(Orientation.HORIZONTAL);
        setFixedCellSize(CARD_WIDTH);
        setCellFactory(list -> new Card());
        session.solvedProperty().subscribe(solved -> {
            cache.clear();
            figure = solved.map(Meshed::figure).orElse(null);
            getSelectionModel().clearSelection();
            getItems()
                    .setAll(session.result().map(Result::modes).orElse(List.of()).stream()
                            .sorted(Comparator.comparingInt(Mode::harmonic))
                            .toList());
            scrollTo(0);
        });
        session.selectedProperty().subscribe(mode -> mode.ifPresent(this::reveal));
        getSelectionModel().selectedItemProperty().subscribe((old, mode) -> {
            if (mode != null) {
                session.select(mode.number());
            }
        });
        // An ordinary wheel moves along the row too.
        addEventFilter(ScrollEvent.SCROLL, event -> {
            if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollPixels(-event.getDeltaX() - 2 * event.getDeltaY());
                event.consume();
            }
        });
    }

    private void reveal(Mode mode) {
        getSelectionModel().select(mode);
        Scrolling.reveal(this, getSelectionModel().getSelectedIndex());
    }

    private static Raster paint(MeshFigure figure, Mode mode, Key key) {
        ModeScene section = new ModeScene(figure, mode);
        Scene scene = figure.isAxisymmetric() ? new RevolvedScene(section) : section;
        Frame frame = Frame.fitting(scene.bounds(), key.width(), key.height(), key.density());
        return scene.picture(frame, Look.PLAIN.withPalette(key.palette()), 0);
    }

    private final class Card extends ListCell<Mode> {
        private final Thumbnail thumbnail = new Thumbnail();
        private final Label number = new Label();
        private final Label hertz = new Label();
        private final Label kind = new Label();
        private final VBox box;

        Card() {
            number.getStyleClass().add(Styles.TEXT_BOLD);
            number.setMinWidth(USE_PREF_SIZE);
            kind.getStyleClass().add("kind");
            HBox heading = new HBox(number, hertz);
            heading.getStyleClass().add("heading");
            box = new VBox(thumbnail, heading, kind);
            box.getStyleClass().add("mode-card");
            box.setMinSize(0, 0);
            box.setPrefSize(1, 1);
            VBox.setVgrow(thumbnail, Priority.ALWAYS);
        }

        @Override
        protected void updateItem(@Nullable Mode mode, boolean empty) {
            super.updateItem(mode, empty);
            boolean grouped = figure != null && figure.isAxisymmetric();
            setGraphic(mode == null ? null : box);
            setId(mode == null ? null : "mode-" + mode.number());
            pseudoClassStateChanged(
                    OPENS_GROUP,
                    mode != null
                            && getIndex() > 0
                            && getIndex() < getItems().size()
                            && getItems().get(getIndex() - 1).harmonic() != mode.harmonic());
            thumbnail.show(mode);
            if (mode != null) {
                number.setText(Integer.toString(mode.number()));
                hertz.setText(" · " + Words.hertz(mode));
                kind.setText((grouped ? "n = " + mode.harmonic() + " · " : "")
                        + mode.kind().label());
                setAccessibleText(Words.heading(mode));
            }
        }

        /** The card fills the cell, however tall the row is. */
        @Override
        protected void layoutChildren() {
            super.layoutChildren();
            box.resizeRelocate(5, 5, getWidth() - 8, getHeight() - 10);
        }
    }

    private final class Thumbnail extends RasterPane {
        private final ImageView image = new ImageView();
        private final Latest painter = Latest.queued();
        private @Nullable Mode mode;

        Thumbnail() {
            image.setManaged(false);
            getChildren().add(image);
            setPrefSize(0, 0);
        }

        void show(@Nullable Mode next) {
            if (next == null || !next.equals(mode)) {
                mode = next;
                painter.forget();
                image.setImage(null);
                invalidate();
            }
        }

        @Override
        protected void repaint() {
            Mode shown = mode;
            MeshFigure mesh = figure;
            if (shown == null || mesh == null) {
                return;
            }
            Key key = new Key(shown.number(), getWidth(), getHeight(), density(), palette());
            Raster known = cache.get(key);
            painter.forget();
            if (known != null) {
                display(known, key.density(), image);
                return;
            }
            painter.submit(() -> paint(mesh, shown, key), raster -> {
                display(raster, key.density(), image);
                cache.put(key, raster);
                if (cache.size() > MAX_CACHED) {
                    cache.remove(cache.keySet().iterator().next());
                }
            });
        }
    }
}

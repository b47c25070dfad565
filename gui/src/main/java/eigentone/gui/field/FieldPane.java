package eigentone.gui.field;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.picture.Look;
import eigentone.fem.picture.MeshFigure;
import eigentone.fem.picture.ModeScene;
import eigentone.fem.picture.Palette;
import eigentone.fem.picture.Poster;
import eigentone.fem.picture.Quantity;
import eigentone.fem.picture.RevolvedScene;
import eigentone.fem.picture.Scene;
import eigentone.fem.result.ModeShape;
import eigentone.gui.plot.Latest;
import eigentone.gui.workbench.Action;
import eigentone.mesh.geometry.Segment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** An animated field with all its controls: the quantity, overlays, the plot along a line, and the transport. */
public final class FieldPane extends BorderPane {
    /** For a node that uses the classes {@code view-bar} or {@code view-title}. */
    public static final String STYLESHEET =
            Objects.requireNonNull(FieldPane.class.getResource("field.css")).toExternalForm();

    private final SceneView view = new SceneView();
    private final Playback playback = new Playback();
    private final Label title = new Label();
    private final Label caption = new Label();
    private final HBox header = new HBox();
    private final ComboBox<Quantity> quantity = new ComboBox<>();
    private final DoubleProperty amplitude = new SimpleDoubleProperty(1);
    private final Set<Look.Overlay> overlays = EnumSet.of(Look.Overlay.OUTLINE_AT_REST);
    private final List<Action> overlayActions = new ArrayList<>();
    private final BooleanProperty axisymmetric = new SimpleBooleanProperty();
    private final BooleanProperty revolved = new SimpleBooleanProperty(true);
    private final BooleanBinding flat = axisymmetric.and(revolved).not();
    private final BooleanProperty probing = new SimpleBooleanProperty();
    private final LinePlots linePlots = new LinePlots();
    private final Latest preparer = new Latest();
    private final Figures figures = new Figures();
    private final ObservableValue<Boolean> inWindow = sceneProperty()
            .flatMap(javafx.scene.Scene::windowProperty)
            .flatMap(Window::showingProperty)
            .orElse(false);
    private final AnimationTimer timer = new AnimationTimer() {
        @Override
        public void handle(long nanoseconds) {
            if (isInSight()) {
                playback.tick(nanoseconds / 1e9);
            }
        }
    };
    private @Nullable Prepared prepared;
    private String details = "";

    /** {@code body} is the section itself unless that is of a body of revolution. */
    private record Prepared(ModeScene section, Scene body) {}

    /** Remembers the last mesh's figure, which all fields on it share. */
    private static final class Figures {
        private @Nullable MeshFigure last;

        synchronized MeshFigure of(MeshedModel meshed) {
            if (last == null || !last.meshed().equals(meshed)) {
                last = new MeshFigure(meshed);
            }
            return last;
        }
    }

    public FieldPane() {
        getStylesheets().add(STYLESHEET);
        setMinSize(0, 0);
        view.setId("field");
        setTop(header());
        setLeft(tools());
        HBox.setHgrow(view, Priority.ALWAYS);
        setCenter(new HBox(view, linePlots));
        setBottom(new Transport(playback, amplitude));
        linePlots.prefWidthProperty().bind(widthProperty().multiply(0.4));
        linePlots.visibleProperty().bind(probing.and(flat));

        amplitude.subscribe((old, now) -> applyLook());
        quantity.valueProperty().subscribe((old, now) -> {
            applyLook();
            plotLine();
        });
        revolved.subscribe((old, now) -> applyScene());
        linePlots.visibleProperty().subscribe((old, now) -> resetLine());
        view.lineProperty().subscribe((old, now) -> plotLine());
        playback.degreesProperty().subscribe((old, now) -> applyPhase());
        playback.playingProperty().subscribe(now -> runClock());
        inWindow.subscribe((old, now) -> runClock());
    }

    private Node header() {
        title.setId("field-title");
        title.getStyleClass().add("view-title");
        title.setMinWidth(USE_PREF_SIZE);
        caption.getStyleClass().add(Styles.TEXT_MUTED);
        caption.setMinWidth(0);
        caption.setWrapText(true);
        caption.setLineSpacing(-2);
        quantity.setId("quantity");
        quantity.setPrefWidth(224);
        quantity.setMinWidth(110);
        quantity.setTooltip(Action.tip("What the colours show"));
        quantity.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Quantity value) {
                return value == null ? "" : value.label(axisymmetric.get());
            }

            @Override
            public Quantity fromString(String text) {
                throw new UnsupportedOperationException("the box cannot be typed in");
            }
        });
        header.getStyleClass().add("view-bar");
        header.getChildren().addAll(title, caption, new Spacer(), quantity);
        return header;
    }

    private Node tools() {
        overlay("outline-at-rest", "Outline at rest", MaterialDesignS.SELECTION, Look.Overlay.OUTLINE_AT_REST);
        overlay("nodal-lines", "Nodal lines", MaterialDesignV.VECTOR_CURVE, Look.Overlay.NODAL_LINES);
        overlay("arrows", "Displacement arrows", MaterialDesignA.ARROW_TOP_RIGHT, Look.Overlay.ARROWS);
        overlay("mesh-lines", "Mesh lines", MaterialDesignV.VECTOR_TRIANGLE, Look.Overlay.MESH);
        Action line = Action.toggle("line-plot", "Plot along a line", probing)
                .icon(MaterialDesignC.CHART_BELL_CURVE)
                .tooltip("Plot along a line: drag across the picture to draw it")
                .enabledWhen(flat);
        Action revolve = Action.toggle("revolve", "Body of revolution", revolved)
                .icon(MaterialDesignR.ROTATE_3D_VARIANT)
                .tooltip("Show the whole body, which a drag turns, or its section")
                .enabledWhen(axisymmetric);
        VBox tools = new VBox();
        tools.getStyleClass().add("view-tools");
        tools.setMinHeight(0);
        overlayActions.forEach(action -> tools.getChildren().add(action.button()));
        Node turn = revolve.button();
        turn.visibleProperty().bind(axisymmetric);
        turn.managedProperty().bind(axisymmetric);
        Action fit = new Action("fit-field", "Fit (F, or a double click)", view::fit)
                .icon(MaterialDesignF.FIT_TO_PAGE_OUTLINE);
        tools.getChildren().addAll(new Separator(), line.button(), turn, fit.button());
        overlayActions.addAll(List.of(line, revolve));
        return tools;
    }

    private void overlay(String id, String name, Ikon icon, Look.Overlay overlay) {
        BooleanProperty shown = new SimpleBooleanProperty(overlays.contains(overlay));
        shown.subscribe((old, on) -> {
            if (on) {
                overlays.add(overlay);
            } else {
                overlays.remove(overlay);
            }
            applyLook();
        });
        Action action = Action.toggle(id, name, shown).icon(icon);
        overlayActions.add(overlay == Look.Overlay.NODAL_LINES ? action : action.enabledWhen(flat));
    }

    /** A forced vibration in true units, which varies round a body of revolution with the given harmonic. */
    public void show(MeshedModel meshed, ModeShape shape, double frequencyHz, int harmonic, String heading) {
        show(() -> ModeScene.forced(figures.of(meshed), shape, frequencyHz, harmonic), heading, "");
    }

    /** Any scene, which is made off the JavaFX thread. The headings change when it appears. */
    public void show(Supplier<ModeScene> scene, String heading, String details) {
        preparer.forget();
        preparer.submit(
                () -> {
                    ModeScene section = scene.get();
                    return new Prepared(
                            section, section.figure().isAxisymmetric() ? new RevolvedScene(section) : section);
                },
                next -> {
                    title.setText(heading);
                    this.details = details;
                    // A line may break only between two facts.
                    caption.setText(details.replaceAll("(?<!·) ", "\u00a0"));
                    adopt(next);
                });
    }

    private void adopt(Prepared next) {
        MeshFigure figure = next.section().figure();
        boolean elsewhere =
                prepared == null || !prepared.section().figure().bounds().equals(figure.bounds());
        prepared = null;
        axisymmetric.set(figure.isAxisymmetric());
        List<Quantity> offered = Quantity.of(figure);
        if (!offered.equals(quantity.getItems())) {
            quantity.getItems().setAll(offered);
            quantity.setValue(offered.get(0));
        }
        prepared = next;
        playback.degreesProperty()
                .set(
                        playback.playingProperty().get()
                                ? 0
                                : playback.degreesProperty().get());
        applyScene();
        if (elsewhere) {
            resetLine();
        }
        plotLine();
        runClock();
    }

    public void clear() {
        preparer.forget();
        prepared = null;
        title.setText("");
        details = "";
        caption.setText("");
        view.clear();
        runClock();
    }

    /** Puts controls before the heading. */
    public void lead(Node node) {
        header.getChildren().add(0, node);
    }

    public SceneView view() {
        return view;
    }

    public Playback playback() {
        return playback;
    }

    /** The switches beside the picture, for a menu. */
    public List<Action> switches() {
        return List.copyOf(overlayActions);
    }

    /** What is in view, for a file; {@code subject} goes before the details of the heading. */
    public Optional<Poster> poster(String subject) {
        String gap = subject.isBlank() || details.isEmpty() ? "" : " · ";
        return view.poster(title.getText(), subject + gap + details);
    }

    private void applyScene() {
        if (prepared != null) {
            view.show(
                    revolved.get() ? prepared.body() : prepared.section(),
                    prepared.section().figure().meshed().model().units());
        }
    }

    private void applyLook() {
        Quantity shown = Objects.requireNonNullElse(quantity.getValue(), Quantity.OVERVIEW);
        view.setLook(new Look(shown, amplitude.get(), overlays, Palette.LIGHT));
    }

    private void applyPhase() {
        view.setPhase(playback.phase(), playback.playingProperty().get());
    }

    private void runClock() {
        if (playback.playingProperty().get() && inWindow.getValue() && prepared != null) {
            timer.start();
        } else {
            timer.stop();
        }
        applyPhase();
    }

    private boolean isInSight() {
        Node node = this;
        while (node != null && node.isVisible()) {
            node = node.getParent();
        }
        return node == null;
    }

    private void resetLine() {
        Optional<Segment> line = Optional.empty();
        if (prepared != null && linePlots.isVisible()) {
            line = Optional.of(LinePlots.firstLine(prepared.section().figure().bounds()));
        }
        view.lineProperty().set(line);
    }

    private void plotLine() {
        Segment line = view.lineProperty().get().orElse(null);
        Quantity shown = quantity.getValue();
        if (prepared != null && line != null && shown != null) {
            linePlots.plot(prepared.section(), line, shown);
        }
    }
}

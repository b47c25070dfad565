package eigentone.gui.results;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.picture.Axis;
import eigentone.fem.picture.CellScene;
import eigentone.fem.picture.Plot;
import eigentone.fem.picture.Poster;
import eigentone.fem.picture.Series;
import eigentone.fem.report.MeshSummary;
import eigentone.fem.result.ErrorMap;
import eigentone.fem.text.Text;
import eigentone.gui.field.SceneView;
import eigentone.gui.plot.Latest;
import eigentone.gui.plot.PlotView;
import eigentone.gui.solve.Meshed;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The mesh, coloured by medium, by quality or by the error that arises in it, with its figures beside it. */
final class MeshPage {
    static final String ID = "mesh";

    private static final int DEGREES_PER_BIN = 3;

    private final Session session;
    private final SceneView view = new SceneView();
    private final Label title = new Label();
    private final Label caption = new Label();
    private final ToggleGroup colorings = new ToggleGroup();
    private final ToggleButton media =
            coloring("mesh-media", "Media", Styles.LEFT_PILL, "Fluids in blue, solids in sand");
    private final ToggleButton quality = coloring(
            "mesh-quality", "Quality", Styles.CENTER_PILL, "Each triangle's smallest angle; the ring marks the worst");
    private final ToggleButton errors = coloring(
            "mesh-errors",
            "Error",
            Styles.RIGHT_PILL,
            "What each triangle adds to the frequencies' errors; the ring marks the worst");
    private final Facts facts = new Facts("mesh-facts");
    private final Latest scenes = new Latest();
    private final Latest surveys = new Latest();
    private final Page page;

    /** The figures that take a pass over the mesh. */
    private record Survey(
            String caption,
            double area,
            DoubleSummaryStatistics edges,
            DoubleSummaryStatistics angles,
            Plot histogram) {}

    MeshPage(Session session, Action preview) {
        this.session = session;
        view.setId("mesh-view");
        title.getStyleClass().add("view-title");
        title.setMinWidth(Label.USE_PREF_SIZE);
        caption.setId("mesh-caption");
        caption.getStyleClass().add(Styles.TEXT_MUTED);
        caption.setMinWidth(0);
        HBox choices = new HBox(media, quality, errors);
        choices.setStyle("-fx-alignment: center;");
        HBox bar = new HBox(title, caption, new Spacer(), choices);
        bar.getStyleClass().add("view-bar");
        BorderPane pane = new BorderPane(view);
        pane.setTop(bar);
        Node content = Notices.orHint(
                Notices.withStaleWarning(pane, session.meshStaleProperty(), "it was meshed", preview),
                Bindings.createStringBinding(
                        this::hint, session.meshProperty(), session.jobs().runningProperty()),
                preview);
        page = new Page(ID, "Mesh", MaterialDesignV.VECTOR_TRIANGLE, content);
        media.setSelected(true);
        colorings.selectedToggleProperty().subscribe((old, now) -> {
            if (now == null) {
                old.setSelected(true);
            } else {
                paint();
            }
        });
        session.meshProperty().subscribe(this::adopt);
    }

    private ToggleButton coloring(String id, String name, String shape, String hint) {
        ToggleButton button = new ToggleButton(name);
        button.setId(id);
        button.getStyleClass().addAll(shape, Styles.SMALL);
        button.setMinWidth(ToggleButton.USE_PREF_SIZE);
        button.setToggleGroup(colorings);
        button.setTooltip(Action.tip(hint));
        return button;
    }

    Page page() {
        return page;
    }

    SceneView view() {
        return view;
    }

    Optional<Poster> poster() {
        return view.poster(title.getText(), caption.getText());
    }

    /** Colours the mesh by its errors, if they have been estimated. */
    void showErrors() {
        colorings.selectToggle(errors.isDisable() ? media : errors);
    }

    static Optional<ErrorMap> errorMap(Optional<Meshed> meshed) {
        return meshed.flatMap(Meshed::result).flatMap(result -> result.details().errorMap());
    }

    private String hint() {
        if (session.meshProperty().get().isPresent()) {
            return "";
        }
        return session.jobs().isBusy() ? "Meshing…" : "The mesh shows here, with its counts and its quality.";
    }

    private void adopt(Optional<Meshed> meshed) {
        errors.setDisable(errorMap(meshed).isEmpty());
        if (errors.isDisable() && errors.isSelected()) {
            media.setSelected(true);
        }
        surveys.forget();
        page.inspector().set(meshed.isPresent() ? facts : null);
        meshed.map(found -> found.figure().meshed())
                .ifPresent(model -> surveys.submit(() -> survey(model), survey -> describe(model, survey)));
        paint();
    }

    private void paint() {
        scenes.forget();
        Meshed meshed = session.meshProperty().get().orElse(null);
        if (meshed == null) {
            view.clear();
            return;
        }
        ErrorMap map = errors.isSelected() ? errorMap(Optional.of(meshed)).orElse(null) : null;
        boolean byQuality = quality.isSelected();
        title.setText(map != null ? "Where the error arises" : "Mesh");
        scenes.submit(
                () -> map != null
                        ? CellScene.ofErrors(meshed.figure(), map)
                        : byQuality ? CellScene.ofQuality(meshed.figure()) : CellScene.ofMedia(meshed.figure()),
                scene -> view.show(scene, meshed.asked().units()));
    }

    private static Survey survey(MeshedModel meshed) {
        Mesh mesh = meshed.mesh();
        double[] angles = CellScene.smallestAngles(mesh);
        double[] shares = new double[60 / DEGREES_PER_BIN];
        for (double angle : angles) {
            shares[Math.min(shares.length - 1, (int) (angle / DEGREES_PER_BIN))] += 100.0 / angles.length;
        }
        double[] middles = IntStream.range(0, shares.length)
                .mapToDouble(bin -> shares[bin] > 0 ? (bin + 0.5) * DEGREES_PER_BIN : Double.NaN)
                .toArray();
        return new Survey(
                MeshSummary.caption(meshed),
                mesh.area(),
                IntStream.range(0, mesh.edgeCount())
                        .mapToDouble(edge -> mesh.chord(edge).length())
                        .summaryStatistics(),
                Arrays.stream(angles).summaryStatistics(),
                new Plot(
                        "",
                        Axis.linear("Smallest angle (°)").between(0, 60),
                        Axis.linear("Triangles (%)").between(0, Double.NaN),
                        List.of(Series.stems("", middles, shares))));
    }

    private void describe(MeshedModel meshed, Survey survey) {
        LengthUnit units = meshed.model().units();
        caption.setText(survey.caption());
        facts.clear();
        facts.heading("Mesh");
        facts.fact("Triangles", Text.grouped(meshed.mesh().triangleCount()));
        facts.fact("Vertices", Text.grouped(meshed.mesh().vertexCount()));
        facts.fact(
                "Area",
                Text.rounded(units.fromMetres(units.fromMetres(survey.area())), 6) + " " + units.symbol() + "²");
        if (Meshing.target(meshed.model()).isPresent()
                && session.meshProperty().get().flatMap(Meshed::result).isEmpty()) {
            facts.paragraph("This is the first mesh. Solving refines it until the frequencies are accurate enough.");
        }
        facts.heading("Edges");
        facts.fact("Shortest", length(survey.edges().getMin(), units));
        facts.fact("Mean", length(survey.edges().getAverage(), units));
        facts.fact("Longest", length(survey.edges().getMax(), units));
        for (int i = 0; i < meshed.boundaryEdges().size(); i++) {
            facts.fact(
                    "On " + meshed.model().boundaries().get(i).name(),
                    Text.grouped(meshed.boundaryEdges().get(i).length));
        }
        facts.heading("Quality");
        facts.fact("Smallest angle", Text.rounded(survey.angles().getMin(), 3) + "°");
        facts.fact("Mean smallest angle", Text.rounded(survey.angles().getAverage(), 3) + "°");
        PlotView histogram = new PlotView();
        histogram.setPrefHeight(190);
        histogram.setMinHeight(190);
        histogram.show(survey.histogram());
        facts.add(histogram);
    }

    private static String length(double metres, LengthUnit units) {
        return Text.rounded(units.fromMetres(metres), 3) + " " + units.symbol();
    }
}

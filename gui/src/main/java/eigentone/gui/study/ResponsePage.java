package eigentone.gui.study;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.picture.Series;
import eigentone.fem.report.ResponsePlots;
import eigentone.fem.report.ResponseReport;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.FrequencyResponse.Trace;
import eigentone.fem.text.Text;
import eigentone.gui.field.FieldPane;
import eigentone.gui.plot.PlotView;
import eigentone.gui.results.Notices;
import eigentone.gui.solve.Jobs;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Workbench;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The magnitude and the phase at the probes. A click shows that frequency's field, and the curves move below it. */
final class ResponsePage {
    static final Ikon ICON = MaterialDesignC.CHART_BELL_CURVE;

    private static final String PRESSURES = "Pressures";
    private static final String DISPLACEMENTS = "Displacements";

    private final Workbench workbench;
    private final Jobs jobs;
    private final Inquiry<FrequencyResponse> inquiry;
    private final PlotView magnitude = new PlotView();
    private final PlotView phase = new PlotView();
    private final FieldPane field = new FieldPane();
    private final ChoiceBox<String> quantity = new ChoiceBox<>();
    private final Label reading = new Label();
    private final SplitPane curves = new SplitPane(magnitude, phase);
    private final BorderPane content = new BorderPane();
    private final BorderPane shelf = new BorderPane();
    private final Page below = new Page("response-curves", "Curves", ICON, shelf);
    private final Page page;

    /** The frequency that was clicked, by its index; −1 before the first click. */
    private int chosen = -1;

    ResponsePage(Workbench workbench, Jobs jobs, Inquiry<FrequencyResponse> inquiry, Action run) {
        this.workbench = workbench;
        this.jobs = jobs;
        this.inquiry = inquiry;
        magnitude.setId("response-magnitude");
        phase.setId("response-phase");
        field.setId("response-field");
        reading.setId("response-reading");
        for (PlotView plot : List.of(magnitude, phase)) {
            plot.setMinSize(0, 0);
            plot.setOnClick((hertz, unused) -> inquiry.answer().ifPresent(response -> choose(response, hertz)));
        }
        quantity.getStyleClass().add(Styles.SMALL);
        quantity.setMinWidth(140);
        quantity.setPrefWidth(140);
        quantity.managedProperty().bind(quantity.visibleProperty());
        quantity.valueProperty().subscribe((old, now) -> draw());
        HBox bar = new HBox(reading, new Spacer(), quantity);
        bar.getStyleClass().add("view-bar");
        HBox.setHgrow(reading, Priority.SOMETIMES);
        field.view()
                .pointerProperty()
                .subscribe((old, text) -> workbench.status().pointer().set(text));
        content.setTop(bar);
        page = new Page(
                ResponseForm.PATH,
                "Response",
                ICON,
                Notices.withStaleWarning(content, inquiry.staleProperty(), "this response was found", run));
        inquiry.answerProperty().subscribe((old, answer) -> {
            chosen = -1;
            field.clear();
            workbench.bottomPages().remove(below);
            answer.ifPresent(this::begin);
        });
    }

    Page page() {
        return page;
    }

    private void begin(FrequencyResponse response) {
        curves.setOrientation(Orientation.VERTICAL);
        curves.setDividerPositions(0.6);
        shelf.setCenter(null);
        content.setCenter(curves);
        workbench.status().message().set(ResponseReport.summary(response));
        quantity.getItems()
                .setAll(response.traces().stream()
                        .map(ResponsePage::quantityOf)
                        .distinct()
                        .toList());
        quantity.setVisible(quantity.getItems().size() > 1);
        quantity.setValue(quantity.getItems().get(0));
        draw();
    }

    private static String quantityOf(Trace trace) {
        return trace.probe().field().unit().equals("Pa") ? PRESSURES : DISPLACEMENTS;
    }

    private void draw() {
        FrequencyResponse response = inquiry.answer().orElse(null);
        List<Trace> traces = response == null
                ? List.of()
                : response.traces().stream()
                        .filter(trace -> quantityOf(trace).equals(quantity.getValue()))
                        .toList();
        if (response == null || traces.isEmpty()) {
            return;
        }
        Series[] marks = chosen < 0
                ? new Series[0]
                : new Series[] {
                    Series.vertical("", response.frequenciesHz()[chosen]).withColor(Series.GREY)
                };
        magnitude.show(ResponsePlots.magnitude(response, traces, "").with(marks));
        phase.show(ResponsePlots.phase(response, traces).with(marks));
        reading.setText(
                chosen < 0
                        ? "Click a curve to see the field at that frequency."
                        : traces.stream().map(this::valueOf).collect(Collectors.joining("     ")));
    }

    private String valueOf(Trace trace) {
        return Text.printable(trace.probe().name()) + ": " + Text.rounded(trace.magnitude(chosen), 4) + " "
                + trace.probe().field().unit() + " at " + Math.round(trace.phaseDegrees(chosen)) + "°";
    }

    /** Solves again at the nearest of the response's frequencies, this time for the whole field. */
    private void choose(FrequencyResponse response, double near) {
        double[] all = response.frequenciesHz();
        chosen = IntStream.range(0, all.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.abs(all[k] - near)))
                .orElseThrow();
        double hertz = all[chosen];
        draw();
        List<Integer> harmonics = response.harmonics();
        String heading = Text.rounded(hertz, 6) + " Hz" + (harmonics.size() > 1 ? ", in the plane θ = 0" : "");
        jobs.start("Finding the field", execution -> ResponseAnalysis.field(response, hertz, execution), shape -> {
            if (!workbench.bottomPages().contains(below)) {
                content.setCenter(field);
                curves.setOrientation(Orientation.HORIZONTAL);
                shelf.setCenter(curves);
                workbench.bottomPages().add(below);
            }
            workbench.bottomPageProperty().set(below.id());
            workbench.pageProperty().set(page.id());
            field.show(response.meshed(), shape, hertz, harmonics.size() == 1 ? harmonics.get(0) : 0, heading);
        });
    }
}

package eigentone.gui.sweep;

import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.picture.Plot;
import eigentone.fem.report.StagedFiles;
import eigentone.fem.report.SweepReport;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.sweep.Cases;
import eigentone.fem.sweep.Sweep;
import eigentone.fem.text.Text;
import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.FileType;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Study;
import eigentone.gui.workbench.Workbench;
import eigentone.gui.yaml.YamlText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** Runs sweeps. Their page appears with the first one, and fills as the points are solved. */
public final class SweepPart {
    private static final String ID = "sweep";
    private static final FileType CSV = new FileType("Comma-separated values", "csv");

    private final Workbench workbench;
    private final Document document;
    private final Session session;
    private final SweepPanel panel;
    private final BooleanBinding idle;
    /** The text that the curves belong to. */
    private final StringProperty swept = new SimpleStringProperty("");

    private final SweepPage view;
    private final Page page;
    private List<SweepPoint> points = new ArrayList<>();

    private SweepPart(Workbench workbench, Session session) {
        this.workbench = workbench;
        this.session = session;
        document = workbench.document();
        panel = new SweepPanel(document);
        idle = Bindings.createBooleanBinding(
                () -> !session.jobs().isBusy(), session.jobs().runningProperty());
        BooleanBinding stale = Bindings.createBooleanBinding(
                () -> !swept.get().equals(document.yaml().source()), swept, document.revisionProperty());
        view = new SweepPage(
                stale,
                this::solve,
                List.of(
                        new Action("sweep-picture", "Save the curves as a picture", this::savePicture)
                                .icon(MaterialDesignI.IMAGE_OUTLINE)
                                .enabledWhen(idle),
                        new Action("sweep-csv", "Save the frequencies as CSV", this::saveTable)
                                .icon(MaterialDesignF.FILE_DELIMITED_OUTLINE)
                                .enabledWhen(idle)));
        page = new Page(ID, "Sweep", MaterialDesignC.CHART_MULTILINE, view.node());
    }

    public static void install(Workbench workbench, Session session) {
        new SweepPart(workbench, session).assemble();
    }

    private void assemble() {
        Action run = new Action("run-sweep", "Sweep", () -> run(panel::cases))
                .icon(MaterialDesignP.PLAY)
                .tooltip("Solve for every value")
                .enabledWhen(Bindings.createBooleanBinding(
                                () -> !Variation.names(document.yaml()).isEmpty(), document.revisionProperty())
                        .and(idle));
        Action table = new Action(
                        "sweep-table",
                        "From a table…",
                        () -> workbench
                                .chooser()
                                .open("Choose the cases", List.of(CSV))
                                .ifPresent(file -> run(() -> Cases.read(file))))
                .icon(MaterialDesignT.TABLE)
                .tooltip("Solve the cases of a CSV file: names in its first row, and one case in each further row")
                .enabledWhen(idle);
        workbench.studies().add(new Study(ID, page.title(), page.icon(), () -> panel.form(run, table)));
        workbench.add(Slot.ANALYSES, new Action("show-sweep", "Sweep…", () -> document.select(ID)).icon(page.icon()));
        document.onLoad(() -> {
            points = new ArrayList<>();
            workbench.pages().remove(page);
        });
    }

    private void run(Supplier<Cases> source) {
        Optional<Model> model = document.revision().model();
        if (model.isEmpty()) {
            workbench.complain(
                    "Cannot sweep",
                    document.revision().isBlank()
                            ? "Draw a shape first."
                            : "The model has faults; see the problems below.");
            return;
        }
        Cases cases;
        try {
            cases = source.get();
        } catch (ModelException e) {
            workbench.complain("Cannot sweep", Problem.error(e.faults().get(0)).message() + ".");
            return;
        }
        List<SweepPoint> arrived = new ArrayList<>();
        String title = model.get().title();
        points = arrived;
        swept.set(document.yaml().source());
        view.show(title, List.of());
        if (!workbench.pages().contains(page)) {
            workbench.pages().add(page);
        }
        workbench.pageProperty().set(ID);
        session.jobs()
                .start(
                        "Sweeping",
                        execution -> Sweep.of(model.get(), cases)
                                .run(
                                        execution,
                                        point -> Platform.runLater(() -> {
                                            if (!execution.cancelled().getAsBoolean()) {
                                                arrived.add(point);
                                                view.show(title, List.copyOf(arrived));
                                            }
                                        })),
                        all -> workbench.status().message().set("Swept " + Text.count(all.size(), "point") + "."));
    }

    private void solve(SweepPoint point) {
        boolean current = swept.get().equals(document.yaml().source());
        document.edit("Take the point's values", yaml -> {
            YamlText result = yaml;
            for (SweepPoint.Value value : point.parameters()) {
                result = result.set(Variation.path(yaml, value.name()), value.text());
            }
            return result;
        });
        if (current) {
            // The curves hold whatever the varied quantities are set to.
            swept.set(document.yaml().source());
        }
        session.solve();
    }

    private void savePicture() {
        List<Plot> plots = view.plots();
        save(new FileType("PNG picture", "png"), () -> Plot.png(plots));
    }

    private void saveTable() {
        List<SweepPoint> solved = List.copyOf(points);
        save(CSV, () -> SweepReport.csv(solved).getBytes(StandardCharsets.UTF_8));
    }

    private void save(FileType type, Supplier<byte[]> content) {
        if (points.isEmpty()) {
            workbench.status().message().set("No point of the sweep has been solved.");
            return;
        }
        workbench
                .chooser()
                .save("Export the sweep", "sweep." + type.extensions().get(0), List.of(type))
                .ifPresent(file -> session.jobs()
                        .start(
                                "Writing the sweep",
                                execution -> {
                                    StagedFiles.write(file, content.get());
                                    return file;
                                },
                                written -> workbench.status().message().set("Wrote " + written + ".")));
    }
}

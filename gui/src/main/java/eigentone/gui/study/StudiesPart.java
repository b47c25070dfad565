package eigentone.gui.study;

import eigentone.fem.analysis.ReductionAnalysis;
import eigentone.fem.analysis.ReductionAnalysis.Compare;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.report.ReducedFolder;
import eigentone.fem.report.ResponseFolder;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.run.Execution;
import eigentone.gui.form.Form;
import eigentone.gui.solve.Jobs;
import eigentone.gui.solve.Question;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Study;
import eigentone.gui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Puts the forced response and the superelement into a workbench. Each has a page once it has an answer. */
public final class StudiesPart {
    /** Writes an answer into a folder. */
    private interface Writer<T> {
        void write(T answer, Path folder, Execution execution) throws IOException;
    }

    private final Workbench workbench;
    private final Jobs jobs;

    private StudiesPart(Workbench workbench, Jobs jobs) {
        this.workbench = workbench;
        this.jobs = jobs;
    }

    /** They share the session's place for one job at a time. */
    public static void install(Workbench workbench, Session session) {
        StudiesPart part = new StudiesPart(workbench, session.jobs());
        part.installResponse();
        part.installSuperelement();
    }

    private void installResponse() {
        Inquiry<FrequencyResponse> inquiry = new Inquiry<>(
                workbench,
                jobs,
                ResponseForm.PATH,
                (a, b) -> Question.sameSolve(a.withModes(b.modes()), b)
                        && a.response().equals(b.response()),
                FrequencyResponse::warnings);
        Action run = new Action(
                        "run-response", "Find the response", () -> inquiry.run("Sweeping", ResponseAnalysis::solve))
                .icon(MaterialDesignP.PLAY)
                .keys("F7");
        Action export = export(
                "export-response",
                "Response as CSV and plot…",
                inquiry,
                (response, folder, execution) -> ResponseFolder.open(folder).write(response));
        ResponsePage page = new ResponsePage(workbench, jobs, inquiry, run);
        ResponseForm form = new ResponseForm(workbench, run, export);
        add(
                new Study(
                        ResponseForm.PATH,
                        "Response",
                        ResponsePage.ICON,
                        () -> new Form(workbench.document(), form::build)),
                page.page(),
                inquiry);
        workbench.add(Slot.ANALYSES, run);
    }

    private void installSuperelement() {
        Inquiry<ReducedModel> inquiry = new Inquiry<>(
                workbench,
                jobs,
                SuperelementForm.PATH,
                (a, b) -> Question.sameSolve(a, b) && a.superelement().equals(b.superelement()),
                reduced -> reduced.result().warnings());
        BooleanProperty all = new SimpleBooleanProperty();
        Action run = new Action("run-reduce", "Build the superelement", () -> {
                    Compare compare = all.get() ? Compare.ALL : Compare.OWN;
                    inquiry.run("Reducing", (model, execution) -> ReductionAnalysis.reduce(model, compare, execution));
                })
                .icon(MaterialDesignP.PLAY)
                .keys("F8");
        List<Action> exports = List.of(
                export("export-mtx", "Superelement as Matrix Market…", inquiry, writer(ReducedFolder.Format.MTX)),
                export("export-dmig", "Superelement as Nastran DMIG…", inquiry, writer(ReducedFolder.Format.DMIG)));
        SuperelementForm form = new SuperelementForm(run, all, exports);
        add(
                new Study(
                        SuperelementForm.PATH,
                        "Superelement",
                        SuperelementPage.ICON,
                        () -> new Form(workbench.document(), form::build)),
                new SuperelementPage(workbench, inquiry, run).page(),
                inquiry);
        workbench.add(Slot.ANALYSES, run);
    }

    private static Writer<ReducedModel> writer(ReducedFolder.Format format) {
        return (reduced, folder, execution) -> ReducedFolder.open(folder).write(reduced, Set.of(format), execution);
    }

    private void add(Study study, Page page, Inquiry<?> inquiry) {
        workbench.studies().add(study);
        inquiry.answerProperty().subscribe((old, answer) -> {
            if (answer.isEmpty()) {
                workbench.pages().remove(page);
                return;
            } else if (!workbench.pages().contains(page)) {
                workbench.pages().add(page);
            }
            workbench.document().select(study.path());
            workbench.pageProperty().set(page.id());
        });
    }

    private <T> Action export(String id, String text, Inquiry<T> inquiry, Writer<T> writer) {
        Action action = new Action(id, text, () -> inquiry.answer().ifPresent(answer -> write(answer, writer)))
                .icon(MaterialDesignE.EXPORT)
                .enabledWhen(inquiry.answerProperty().map(Optional::isPresent));
        workbench.add(Slot.EXPORT, action);
        return action;
    }

    private <T> void write(T answer, Writer<T> writer) {
        workbench
                .chooser()
                .folder("Choose a folder for the files")
                .ifPresent(folder -> jobs.start(
                        "Writing",
                        execution -> {
                            writer.write(answer, folder, execution);
                            return folder;
                        },
                        written -> workbench.status().message().set("The files are in " + written + ".")));
    }
}

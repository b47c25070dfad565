package eigentone.gui.results;

import eigentone.fem.analysis.Uncoupled;
import eigentone.gui.field.SceneView;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** Puts solving, and the pages for the mesh and the modes, into a workbench. */
public final class ResultsPart {
    private static final double ZOOM_STEP = 1.4;

    private final Workbench workbench;
    private final Session session;
    private final BooleanBinding idle;

    private ResultsPart(Workbench workbench) {
        this.workbench = workbench;
        session = new Session(workbench, Platform::runLater);
        idle = when(() -> !session.jobs().isBusy(), session.jobs().runningProperty());
    }

    /** Returns what holds the results. */
    public static Session install(Workbench workbench) {
        ResultsPart part = new ResultsPart(workbench);
        part.assemble();
        return part.session;
    }

    private void assemble() {
        var running = session.jobs().runningProperty();
        Action solve = new Action("solve", "Solve", session::solve)
                .icon(MaterialDesignP.PLAY)
                .keys("F5")
                .tooltip("Find the modes")
                .enabledWhen(when(() -> !running.get().equals(Optional.of(Session.SOLVING)), running));
        Action cancel = new Action("cancel-solve", "Cancel", session.jobs()::cancel)
                .icon(MaterialDesignS.STOP)
                .keys("Esc")
                .tooltip("Stop the computation")
                .enabledWhen(idle.not());
        Action preview = new Action("preview-mesh", "Preview mesh", this::previewMesh)
                .icon(MaterialDesignV.VECTOR_TRIANGLE)
                .keys("F6")
                .tooltip("Show the mesh, with its counts and its quality")
                .enabledWhen(idle);
        workbench.add(Slot.TOOLBAR_RUN, preview, cancel, solve);
        workbench.add(Slot.SOLVE, solve, cancel, preview);

        MeshPage mesh = new MeshPage(session, preview);
        Action previous = step("previous-mode", "Previous mode", -1)
                .icon(MaterialDesignC.CHEVRON_LEFT)
                .keys("Page Up");
        Action next = step("next-mode", "Next mode", 1)
                .icon(MaterialDesignC.CHEVRON_RIGHT)
                .keys("Page Down");
        ResultsPage results = new ResultsPage(session, solve, previous, next);
        results.offer(analyses(mesh, solve), new Exports(workbench, session, results, mesh).install(idle));
        BooleanProperty playing = results.field().playback().playingProperty();
        Action play = new Action("toggle-play", "Play or pause", () -> playing.set(!playing.get()))
                .keys("Space")
                .enabledWhen(workbench.pageProperty().isEqualTo(ResultsPage.ID));
        workbench.add(Slot.MODES, previous, next, play);
        workbench.add(Slot.OVERLAYS, results.field().switches().toArray(Action[]::new));
        addZoomKeys(ResultsPage.ID, results.field().view());
        addZoomKeys(MeshPage.ID, mesh.view());
        workbench.pages().addAll(mesh.page(), results.page());
        new BottomPages(workbench, session);

        workbench.status().extras().add(new VerdictChips(session));
        results.field()
                .view()
                .pointerProperty()
                .subscribe((old, text) -> workbench.status().pointer().set(text));
        mesh.view()
                .pointerProperty()
                .subscribe((old, text) -> workbench.status().pointer().set(text));
        workbench.openers().add(new Workbench.Opener(Exports.RESULT, true, session::open));
        session.solvedProperty().subscribe((old, solved) -> {
            if (solved.isPresent()) {
                workbench.pageProperty().set(ResultsPage.ID);
            }
        });
        workbench.pageProperty().subscribe((old, page) -> {
            if (page.equals(MeshPage.ID) && !session.jobs().isBusy() && needsMesh()) {
                session.previewMesh();
            }
        });
    }

    private List<Action> analyses(MeshPage mesh, Action solve) {
        UncoupledPage uncoupled = new UncoupledPage(session, solve);
        session.uncoupledProperty().subscribe((old, parts) -> {
            if (parts.isPresent()) {
                workbench.pages().add(uncoupled.page());
            } else {
                workbench.pages().remove(uncoupled.page());
            }
        });
        Action compare = new Action(
                        "compare-uncoupled",
                        "Compare with uncoupled",
                        () -> session.compareWithUncoupled(
                                () -> workbench.pageProperty().set(UncoupledPage.ID)))
                .icon(MaterialDesignC.COMPARE_HORIZONTAL)
                .tooltip("Set the dry structure's and the rigid cavity's frequencies beside the coupled ones")
                .enabledWhen(idle.and(when(
                        () -> session.result()
                                .filter(found -> Uncoupled.suits(found.meshed().model()))
                                .isPresent(),
                        session.solvedProperty())));
        Action errors = new Action("error-map", "Where the error arises", () -> {
                    mesh.showErrors();
                    workbench.pageProperty().set(MeshPage.ID);
                })
                .icon(MaterialDesignM.MAP_OUTLINE)
                .enabledWhen(when(
                        () -> MeshPage.errorMap(session.meshProperty().get()).isPresent()
                                && !session.meshStaleProperty().get(),
                        session.meshProperty(),
                        session.meshStaleProperty()));
        workbench.add(Slot.ANALYSES, compare, errors);
        return List.of(compare, errors);
    }

    /** The same keys as on the drawing. */
    private void addZoomKeys(String page, SceneView view) {
        BooleanBinding shown = workbench.pageProperty().isEqualTo(page);
        workbench.add(
                Slot.HIDDEN,
                new Action("fit-" + page, "Fit", view::fit)
                        .keys("F", "Shortcut+0")
                        .enabledWhen(shown),
                new Action("zoom-" + page + "-in", "Zoom in", () -> view.zoom(ZOOM_STEP))
                        .keys("Shortcut+Plus", "Shortcut+Equals", "Shortcut+Add")
                        .enabledWhen(shown),
                new Action("zoom-" + page + "-out", "Zoom out", () -> view.zoom(1 / ZOOM_STEP))
                        .keys("Shortcut+Minus", "Shortcut+Subtract")
                        .enabledWhen(shown));
    }

    private Action step(String id, String text, int step) {
        return new Action(id, text, () -> session.select(session.selectedNumber() + step))
                .enabledWhen(when(
                        () -> session.result()
                                .filter(found -> session.selectedNumber() + step >= 1
                                        && session.selectedNumber() + step
                                                <= found.modes().size())
                                .isPresent(),
                        session.selectedProperty()));
    }

    private boolean needsMesh() {
        return session.meshProperty().get().isEmpty()
                || session.meshStaleProperty().get();
    }

    /** Turning to the page makes the mesh, if that is needed. */
    private void previewMesh() {
        if (!workbench.pageProperty().get().equals(MeshPage.ID)) {
            workbench.pageProperty().set(MeshPage.ID);
        } else if (needsMesh()) {
            session.previewMesh();
        }
    }

    private static BooleanBinding when(Callable<Boolean> condition, Observable... causes) {
        return Bindings.createBooleanBinding(condition, causes);
    }
}

package eigentone.gui.results;

import atlantafx.base.theme.Styles;
import eigentone.fem.model.Compatibility;
import eigentone.fem.model.Section;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.picture.Convergence;
import eigentone.fem.picture.ModePlot;
import eigentone.fem.result.Refinement;
import eigentone.fem.result.Result;
import eigentone.gui.plot.PlotView;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The pages below the picture: gallery, table, spectrum and residuals, and those that only some results have. */
final class BottomPages {
    private static final String GALLERY = "modes";
    private static final String RESIDUALS = "residuals";
    /** A solve that has run for this long shows its residuals. */
    private static final long PATIENCE_NANOS = 1_500_000_000L;

    private final Workbench workbench;
    private final Session session;
    private final ObservableValue<String> hint;
    private final List<Page> usual;
    private long startedAt;
    private boolean showsLiveResiduals;

    BottomPages(Workbench workbench, Session session) {
        this.workbench = workbench;
        this.session = session;
        hint = session.solvedProperty()
                .map(solved -> session.result()
                        .map(result -> result.modes().isEmpty() ? "No mode was found." : "")
                        .orElse("The modes show here once the model is solved (F5)."));
        LinkedPlot spectrum = new LinkedPlot("spectrum", session);
        usual = List.of(
                new Page(GALLERY, "Modes", MaterialDesignV.VIEW_GRID_OUTLINE, ofModes(new Gallery(session))),
                new Page("table", "Table", MaterialDesignT.TABLE, ofModes(new ModeTableView(session))),
                new Page("spectrum", "Spectrum", MaterialDesignB.BARCODE, ofModes(spectrum.view())),
                new Page(RESIDUALS, "Residuals", MaterialDesignT.TRENDING_DOWN, residuals()));
        workbench.bottomPages().addAll(0, usual);
        LinkedPlot harmonics = new LinkedPlot("harmonics", session);
        Page harmonicsPage =
                new Page("harmonics", "Harmonics", MaterialDesignC.CHART_SCATTER_PLOT, ofModes(harmonics.view()));
        Page refinementPage =
                new Page("refinement", "Refinement", MaterialDesignC.CHART_TIMELINE_VARIANT, ofModes(refinement()));
        session.solvedProperty().subscribe((old, solved) -> {
            Optional<Result> result = session.result();
            Optional<Result> round =
                    result.filter(found -> found.meshed().model().section() == Section.AXISYMMETRIC);
            spectrum.show(result.map(ModePlot::spectrum));
            harmonics.show(round.map(ModePlot::harmonics));
            offer(harmonicsPage, round.isPresent(), usual.get(2));
            offer(refinementPage, steps().isPresent(), usual.get(3));
            String shown = workbench.bottomPageProperty().get();
            boolean mine = usual.stream().anyMatch(page -> page.id().equals(shown))
                    || List.of(harmonicsPage.id(), refinementPage.id()).contains(shown);
            if (result.isPresent() && (showsLiveResiduals || !mine)) {
                workbench.bottomPageProperty().set(GALLERY);
            }
            showsLiveResiduals = false;
        });
        session.jobs().runningProperty().subscribe((old, job) -> startedAt = System.nanoTime());
    }

    private Node ofModes(Node content) {
        content.opacityProperty().bind(session.staleProperty().map(stale -> stale ? 0.5 : 1));
        return Notices.orHint(content, hint);
    }

    private void offer(Page page, boolean wanted, Page after) {
        List<Page> pages = workbench.bottomPages();
        if (!wanted) {
            pages.remove(page);
        } else if (!pages.contains(page)) {
            pages.add(pages.indexOf(after) + 1, page);
        }
    }

    private Node residuals() {
        PlotView view = new PlotView();
        view.setId("residual-plot");
        var histories = session.histories().allProperty();
        histories.subscribe((old, all) -> {
            view.show(Convergence.residuals(all, session.histories().tolerance()));
            boolean slowSolve = session.jobs()
                            .runningProperty()
                            .get()
                            .filter(Session.SOLVING::equals)
                            .isPresent()
                    && System.nanoTime() - startedAt > PATIENCE_NANOS;
            if (slowSolve
                    && !showsLiveResiduals
                    && workbench.bottomPageProperty().get().equals(GALLERY)) {
                showsLiveResiduals = true;
                workbench.bottomPageProperty().set(RESIDUALS);
            }
        });
        StackPane beside = new StackPane(methods());
        beside.setAlignment(Pos.TOP_RIGHT);
        beside.setPadding(new Insets(8, 8, 0, 0));
        HBox.setHgrow(view, Priority.ALWAYS);
        return Notices.orHint(
                new HBox(view, beside),
                histories.map(all -> all.isEmpty() ? "An iterative method's residuals show here while it runs." : ""));
    }

    private Node methods() {
        MenuButton button = new MenuButton("Add method");
        button.setId("add-method");
        button.getStyleClass().add(Styles.SMALL);
        button.setMinWidth(MenuButton.USE_PREF_SIZE);
        button.setTooltip(Action.tip("Solve again by another method, and lay its residuals over these"));
        button.disableProperty().bind(session.jobs().runningProperty().map(Optional::isPresent));
        workbench
                .document()
                .revisionProperty()
                .subscribe(revision -> button.getItems()
                        .setAll(revision.model().map(Compatibility::methods).orElse(List.of()).stream()
                                .filter(method -> method != SolverSettings.Method.AUTO && !method.isReduced())
                                .map(method -> {
                                    MenuItem item = new MenuItem(method.label());
                                    item.setId("add-" + method.label());
                                    item.setOnAction(event -> session.addHistory(method));
                                    return item;
                                })
                                .toList()));
        return button;
    }

    private Optional<Refinement> steps() {
        return session.result()
                .flatMap(result -> result.details().refinement())
                .filter(found -> found.steps().size() > 1);
    }

    /** Every mode's error with the selected one in colour, and that one's frequency. */
    private Node refinement() {
        PlotView errors = new PlotView();
        errors.setId("refinement-errors");
        PlotView frequency = new PlotView();
        frequency.setId("refinement-frequency");
        errors.setOnPick(hit -> session.select(hit.series() + 1));
        session.selectedProperty()
                .subscribe((old, mode) -> steps().filter(unused -> mode.isPresent())
                        .ifPresent(steps -> {
                            errors.show(Convergence.errors(steps, session.selectedNumber()));
                            frequency.show(Convergence.frequency(steps, session.selectedNumber()));
                        }));
        HBox.setHgrow(errors, Priority.ALWAYS);
        HBox.setHgrow(frequency, Priority.ALWAYS);
        return new HBox(errors, frequency);
    }
}

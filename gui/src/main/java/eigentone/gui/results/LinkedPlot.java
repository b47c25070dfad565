package eigentone.gui.results;

import eigentone.fem.picture.ModePlot;
import eigentone.fem.picture.PlotLayout;
import eigentone.fem.result.Mode;
import eigentone.gui.plot.PlotView;
import eigentone.gui.solve.Session;
import java.util.Optional;

/** A plot of modes that marks the selected one, and selects the one that is clicked. */
final class LinkedPlot {
    private final Session session;
    private final PlotView view = new PlotView();
    private Optional<ModePlot> plot = Optional.empty();

    LinkedPlot(String id, Session session) {
        this.session = session;
        view.setId(id);
        view.setOnPick(hit -> modeAt(hit).ifPresent(mode -> session.select(mode.number())));
        view.setNames(hit -> modeAt(hit)
                .map(mode -> Words.heading(mode) + " · " + mode.kind().label()));
        session.selectedProperty().subscribe((old, mode) -> mark());
    }

    PlotView view() {
        return view;
    }

    void show(Optional<ModePlot> next) {
        plot = next;
        view.clear();
        mark();
    }

    private Optional<Mode> modeAt(PlotLayout.Hit hit) {
        return plot.flatMap(shown -> shown.modeAt(hit));
    }

    private void mark() {
        plot.ifPresent(shown ->
                view.show(session.selectedProperty().get().map(shown::marking).orElse(shown.plot())));
    }
}

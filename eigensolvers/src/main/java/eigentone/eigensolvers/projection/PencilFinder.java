package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.slicing.Finder;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import java.util.List;
import java.util.function.Supplier;

/** What the methods for a {@link Pencil} share with the default solver: its zero modes, its residuals and its count. */
public abstract class PencilFinder implements Finder {
    protected final Pencil pencil;
    protected final ShiftedPencil shifted;
    protected final Monitor monitor;
    protected final Effort effort = new Effort();
    private final List<Eigenpair> zeroPairs;

    protected PencilFinder(Pencil pencil, Monitor monitor) {
        this.pencil = pencil;
        this.monitor = monitor;
        shifted = new ShiftedPencil(pencil, monitor::checkpoint);
        zeroPairs = shifted.zeroPairs(new BlockPool(pencil.size()));
    }

    /** Solves with a finder, which is made only if the pencil has unknowns. */
    public static Iterated<Spectrum> solve(
            Pencil pencil, Selection selection, Monitor monitor, Supplier<? extends PencilFinder> method) {
        if (pencil.size() == 0) {
            return new Iterated<>(new Spectrum(List.of(), true, 0, 0, 0, 0, 0, 0), new Effort());
        }
        PencilFinder finder = method.get();
        return new Iterated<>(SpectrumSlicer.solve(finder, selection, monitor), finder.effort);
    }

    @Override
    public final int size() {
        return pencil.size();
    }

    @Override
    public final double typicalEigenvalue() {
        return shifted.typicalEigenvalue();
    }

    @Override
    public final List<Eigenpair> zeroPairs() {
        return zeroPairs;
    }

    @Override
    public final int countBelow(double sigma) {
        effort.factorized();
        return shifted.countBelow(sigma);
    }

    /** Makes eigenpairs of values and right vectors, which it takes over. */
    protected final List<Eigenpair> measure(double[] values, List<double[]> vectors) {
        return shifted.residuals().measure(values, vectors, new BlockPool(pencil.size()));
    }
}

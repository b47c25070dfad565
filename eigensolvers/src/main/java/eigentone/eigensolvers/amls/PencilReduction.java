package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ordering.AssemblyTree;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** Reduces a pencil, with its coupling inside the reduction or carried along, and solves the reduced problem. */
final class PencilReduction {
    /**
     * The lowest eigenpairs of a reduced problem.
     *
     * @param complete whether its solver found them all
     * @param bound from an eigenvalue to its a-priori bound, or NaN
     * @param expansion from some of the pairs, with λ > 0, to left eigenvectors of the full pencil
     */
    record Solved(
            List<Eigenpair> pairs,
            boolean complete,
            int steps,
            int size,
            int levels,
            DoubleUnaryOperator bound,
            Function<List<Eigenpair>, List<double[]>> expansion) {}

    private final Pencil pencil;
    private final Options options;
    private final Monitor monitor;
    private final Operands operands;
    private final Partition partition;

    PencilReduction(Pencil pencil, AssemblyTree tree, int zeros, Options options, Monitor monitor) {
        this.pencil = pencil;
        this.options = options;
        this.monitor = monitor;
        boolean twoFields = pencil.split() < pencil.size();
        boolean apart = twoFields && !options.coupling();
        Operands.Sum coupling = Operands.Sum.of(pencil.coupling());
        operands = new Operands(
                Operands.Sum.of(pencil.a()),
                Operands.Sum.of(pencil.b()),
                twoFields && !apart ? coupling : null,
                apart ? List.of(coupling) : List.of(),
                pencil.split(),
                pencil.nullSpace().size() - zeros);
        partition = new Partition(
                tree,
                apart && options.enrichment() ? Enrichment.touchedBy(List.of(pencil.coupling())) : new BitSet(),
                Enrichment.pins(pencil.nullSpace()));
    }

    /** Finds the lowest {@code count} pairs, or as many as there are, of which those wanted lie below {@code top}. */
    Solved solve(double cutoff, int count, double top) {
        Condensed root = Condensation.run(operands, partition, cutoff, monitor::checkpoint);
        return operands.carried().isEmpty()
                ? solveWhole(root.basis(), root.reduced(), root.truncation(), count)
                : solveApart(root, count, CutoffRule.ritzLimit(cutoff, top));
    }

    private Solved solveWhole(Substructure basis, Arrowhead arrowhead, Truncation truncation, int count) {
        int size = arrowhead.size();
        if (size == 0) {
            return new Solved(List.of(), true, 0, 0, truncation.levels(), value -> Double.NaN, pairs -> List.of());
        }
        ReducedPencil reduced = new ReducedPencil(arrowhead, monitor::checkpoint);
        Spectrum spectrum =
                SpectrumSlicer.solve(reduced, lowest(count - operands.nullRank()), ReducedModel.TOLERANCE, monitor);
        // Two null vectors that the coupling pairs make one reduced mode; their zero eigenvalue has no coordinate.
        List<Eigenpair> found =
                new ArrayList<>(Collections.nCopies(operands.nullRank(), new Eigenpair(0, new double[0], 0, 0, 0)));
        found.addAll(spectrum.pairs());
        if (operands.coupling() == null) {
            return new Solved(
                    found,
                    spectrum.proved(),
                    spectrum.steps(),
                    size,
                    truncation.levels(),
                    truncation::definiteBound,
                    pairs -> Expansion.of(basis, pencil.size(), reduced.secondCoordinates(pairs), monitor::checkpoint));
        }
        return new Solved(
                found,
                spectrum.proved(),
                spectrum.steps(),
                size,
                truncation.levels(),
                truncation::coupledBound,
                pairs -> expandCoupled(basis, reduced, pairs));
    }

    /** The left eigenvector is (ωb₁, b₂), whose norm is 1 but for the error of the reduction. */
    private List<double[]> expandCoupled(Substructure basis, ReducedPencil reduced, List<Eigenpair> pairs) {
        double[] omega =
                pairs.stream().mapToDouble(pair -> Math.sqrt(pair.value())).toArray();
        List<double[]> vectors = Expansion.coupled(
                basis,
                pencil.size(),
                pencil.split(),
                vectors(pairs),
                reduced.secondCoordinates(pairs),
                omega,
                monitor::checkpoint);
        var firstMass = Columns.only(pencil.b(), 0, pencil.split());
        var secondStiffness = Columns.only(pencil.a(), pencil.split(), pencil.size());
        Parallel.each(omega.length, k -> {
            monitor.checkpoint();
            double[] x = vectors.get(k);
            double norm = Math.sqrt(omega[k] * omega[k] * Columns.quadraticForm(firstMass, x)
                    + Columns.quadraticForm(secondStiffness, x));
            scale(x, omega[k] / norm, 1 / norm);
        });
        return vectors;
    }

    private Solved solveApart(Condensed root, int count, double ritzLimit) {
        ReducedModel whole = ReducedModel.of(root, operands, pencil.size(), monitor::checkpoint);
        ReducedModel model = options.ritzVectors() ? whole.onRitzVectors(ritzLimit, operands, monitor) : whole;
        Pencil reduced = new Pencil(
                ReducedModel.diagonal(model.values()),
                model.mass(),
                model.carried().get(0),
                model.split(),
                ReducedModel.nullSpace(model.values()),
                null);
        Spectrum spectrum = SpectrumSlicer.solve(reduced, lowest(count), ReducedModel.TOLERANCE, monitor);
        return new Solved(
                spectrum.pairs(),
                spectrum.proved(),
                spectrum.steps(),
                model.size(),
                root.truncation().levels(),
                value -> Double.NaN,
                pairs -> model.expansion()
                        .apply(pairs.stream().map(reduced::leftVector).toList()));
    }

    private static Selection lowest(int count) {
        return new Selection.Lowest(Math.max(1, count));
    }

    private void scale(double[] x, double first, double second) {
        for (int i = 0; i < x.length; i++) {
            x[i] *= i < pencil.split() ? first : second;
        }
    }

    private static List<double[]> vectors(List<Eigenpair> pairs) {
        return pairs.stream().map(Eigenpair::vector).toList();
    }
}

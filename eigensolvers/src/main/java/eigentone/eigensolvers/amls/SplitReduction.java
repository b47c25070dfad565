package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.SplitResiduals;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;

/** Reduces a split form by its essential pencil, carries the other terms along, and solves the reduced problem. */
final class SplitReduction {
    /**
     * The eigenpairs of a reduced problem.
     *
     * @param spectrum as the reduced solver gave it
     * @param pairs its pairs on the full unknowns
     * @param errors for each an estimate of the relative error of s
     */
    record Solved(ComplexSpectrum spectrum, List<ComplexPair> pairs, double[] errors, int size, int levels) {}

    private final SplitForm form;
    private final EssentialPencil essential;
    private final Options options;
    private final double top;
    private final Monitor monitor;
    private final double[] stiffness;
    /** The terms that are not, by themselves, the whole of K or M. */
    private final List<Integer> carried;

    private final Operands operands;
    private final Partition partition;

    /** {@code top} is about the largest |s|² that is wanted. */
    SplitReduction(SplitForm form, EssentialPencil essential, Options options, double top, Monitor monitor) {
        this.form = form;
        this.essential = essential;
        this.options = options;
        this.top = top;
        this.monitor = monitor;
        stiffness = essential.stiffnessAt(Math.sqrt(top) / 2);
        carried = IntStream.range(0, stiffness.length)
                .filter(j -> !isSole(stiffness, j) && !isSole(essential.mass(), j))
                .boxed()
                .toList();
        List<Term> terms = carried.stream().map(form.terms()::get).toList();
        operands = new Operands(
                essential.sum(stiffness),
                essential.sum(essential.mass()),
                null,
                terms.stream()
                        .map(term -> new Operands.Sum(
                                List.of(term.matrix()),
                                new double[] {1},
                                term.skew(),
                                term.coefficient().degree() == 0))
                        .toList(),
                form.split(),
                0);
        // A term that is in K or M with a real coefficient is no perturbation.
        List<DMatrixSparseCSC> perturbations = terms.stream()
                .filter(term -> term.coefficient().degree() == 1
                        || term.coefficient().hasPole()
                        || term.coefficient().factor().im() != 0)
                .map(Term::matrix)
                .toList();
        partition = new Partition(
                essential.tree(),
                options.enrichment() ? Enrichment.touchedBy(perturbations) : new BitSet(),
                Enrichment.pins(essential.nullSpace()));
    }

    private static boolean isSole(double[] weights, int j) {
        return weights[j] != 0 && Arrays.stream(weights).filter(w -> w != 0).count() == 1;
    }

    Solved solve(double cutoff, Function<SplitForm, ComplexSpectrum> solver) {
        Condensed root = Condensation.run(operands, partition, cutoff, monitor::checkpoint);
        ReducedModel whole = ReducedModel.of(root, operands, form.size(), monitor::checkpoint);
        ReducedModel model = options.ritzVectors()
                ? whole.onRitzVectors(CutoffRule.ritzLimit(cutoff, top), operands, monitor)
                : whole;
        List<Term> terms = new ArrayList<>();
        for (int j = 0; j < stiffness.length; j++) {
            Term term = form.terms().get(j);
            DMatrixSparseCSC matrix = carried.contains(j)
                    ? model.carried().get(carried.indexOf(j))
                    : stiffness[j] != 0
                            ? divided(ReducedModel.diagonal(model.values()), stiffness[j])
                            : divided(model.mass(), essential.mass()[j]);
            terms.add(new Term(matrix, term.coefficient(), term.skew()));
        }
        ComplexSpectrum spectrum = solver.apply(
                new SplitForm(terms, model.split(), essential.nullSpace().size(), null));
        List<ComplexPair> pairs = expand(form, spectrum.pairs(), model.expansion());
        return new Solved(
                spectrum, pairs, errors(pairs), model.size(), root.truncation().levels());
    }

    private static DMatrixSparseCSC divided(DMatrixSparseCSC a, double weight) {
        for (int p = 0; p < a.nz_length; p++) {
            a.nz_values[p] /= weight;
        }
        return a;
    }

    /** Takes pairs back to the full unknowns through a real basis, and measures them there. */
    static List<ComplexPair> expand(SplitForm form, List<ComplexPair> pairs, UnaryOperator<List<double[]>> basis) {
        List<double[]> parts = basis.apply(
                pairs.stream().flatMap(pair -> Stream.of(pair.re(), pair.im())).toList());
        SplitResiduals residuals = new SplitResiduals(form);
        ComplexPair[] full = new ComplexPair[pairs.size()];
        Parallel.each(full.length, k -> {
            double[] re = parts.get(2 * k);
            double[] im = parts.get(2 * k + 1);
            full[k] = new ComplexPair(
                    pairs.get(k).value(), re, im, residuals.of(pairs.get(k).value(), re, im));
        });
        return List.of(full);
    }

    /**
     * What was dropped lies far above the pairs, and answers their residuals r almost statically. To first order, then,
     * |δs/s| = rᴴ(K + τM)⁻¹r / xᴴ(K + |s|²M)x, where τ only keeps the matrix definite.
     */
    private double[] errors(List<ComplexPair> pairs) {
        double[] errors = new double[pairs.size()];
        if (pairs.isEmpty()) {
            return errors;
        }
        LdlFactor factor = essential.factor(essential.shifted(stiffness, top));
        double[] weights = stiffness.clone();
        Columns.add(1, essential.mass(), weights);
        for (int k = 0; k < errors.length; k += ResidualBlock.PAIRS) {
            monitor.checkpoint();
            List<ComplexPair> some = pairs.subList(k, Math.min(errors.length, k + ResidualBlock.PAIRS));
            ResidualBlock residual = ResidualBlock.of(form, some, weights);
            Block answer = new Block(form.size());
            answer.setScaled(1, residual.block(), 0, form.size());
            factor.solve(answer);
            double[] products = answer.dot(List.of(residual.block()));
            for (int r = 0; r < some.size(); r++) {
                errors[k + r] = ResidualBlock.squaredNorm(products, r) / residual.energies()[r];
            }
        }
        return errors;
    }
}

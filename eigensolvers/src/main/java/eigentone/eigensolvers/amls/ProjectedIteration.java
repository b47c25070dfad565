package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.ldl.ComplexLdl;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * Refines approximate eigenpairs of a split form on the full matrices. Each step adds T(σ)⁻¹T(s)x for every pair that
 * has not converged, with one σ for a few neighbours, and projects the problem on all the vectors. The basis is real
 * and keeps the fields apart, so the projected problem is of the same kind.
 */
final class ProjectedIteration {
    private static final int MOST_STEPS = 20;

    /** The basis starts afresh from the pairs when it has this many vectors for each. */
    private static final int MOST_VECTORS = 8;

    /** Pairs share a shift while they lie within this share of the first. */
    private static final double REACH = 0.3;

    private final SplitForm form;
    private final EssentialPencil essential;
    private final ComplexLdl ldl;
    private final Function<SplitForm, ComplexSpectrum> solver;
    private final Monitor monitor;
    private @Nullable LdlFactor factor;
    private boolean converged;
    private int steps;
    private int solves;
    private int factorizations;

    ProjectedIteration(
            SplitForm form,
            EssentialPencil essential,
            ComplexLdl ldl,
            Function<SplitForm, ComplexSpectrum> solver,
            Monitor monitor) {
        this.form = form;
        this.essential = essential;
        this.ldl = ldl;
        this.solver = solver;
        this.monitor = monitor;
    }

    boolean converged() {
        return converged;
    }

    ComplexSpectrum.Work work() {
        return new ComplexSpectrum.Work(steps, 0, solves, factorizations);
    }

    /** The pairs of the last step. There is always one, as a small residual alone does not make a value accurate. */
    List<ComplexPair> refine(List<ComplexPair> start, double tolerance) {
        List<ComplexPair> pairs = start;
        List<ComplexPair> open = start;
        List<double[]> vectors = new ArrayList<>();
        converged = start.isEmpty();
        while (!open.isEmpty() && steps < MOST_STEPS) {
            if (vectors.isEmpty() || vectors.size() > MOST_VECTORS * (pairs.size() + 4)) {
                vectors.clear();
                pairs.forEach(pair -> vectors.addAll(List.of(pair.re(), pair.im())));
            }
            vectors.addAll(corrections(open));
            pairs = project(vectors);
            open = pairs.stream()
                    .filter(pair -> !(pair.residual() <= tolerance))
                    .toList();
            converged &= open.isEmpty();
            steps++;
            monitor.residual(
                    pairs.stream().mapToDouble(ComplexPair::residual).max().orElse(Double.NaN));
        }
        return pairs;
    }

    private List<double[]> corrections(List<ComplexPair> open) {
        List<double[]> corrections = new ArrayList<>();
        int end;
        for (int first = 0; first < open.size(); first = end) {
            Complex lowest = open.get(first).value();
            Complex sum = Complex.ZERO;
            for (end = first;
                    end < Math.min(open.size(), first + 2 * ResidualBlock.PAIRS)
                            && open.get(end).value().minus(lowest).abs() <= REACH * lowest.abs();
                    end++) {
                sum = sum.plus(open.get(end).value());
            }
            // At σ = s the correction would be x itself.
            factor = ldl.factor(form.weights(sum.times(0.995 / (end - first))), factor);
            factorizations++;
            for (int k = first; k < end; k += ResidualBlock.PAIRS) {
                monitor.checkpoint();
                List<ComplexPair> some = open.subList(k, Math.min(end, k + ResidualBlock.PAIRS));
                Block block = ResidualBlock.of(
                                form, some, new double[form.terms().size()])
                        .block();
                factor.solve(block);
                List<double[]> columns = Block.vectors(List.of(block), Kernels.WIDTH);
                corrections.addAll(columns.subList(0, some.size()));
                corrections.addAll(columns.subList(ResidualBlock.PAIRS, ResidualBlock.PAIRS + some.size()));
                solves += some.size();
            }
        }
        return corrections;
    }

    /** The null vectors lead each field's basis, and the stiffness is exactly zero on them. */
    private List<ComplexPair> project(List<double[]> vectors) {
        List<double[]> basis = new ArrayList<>();
        List<Integer> nulls = new ArrayList<>();
        int split = 0;
        for (boolean first : new boolean[] {true, false}) {
            split = basis.size();
            int nullity = essential.basis(essential.nullSpace(), first).size();
            for (int k = 0; k < nullity; k++) {
                nulls.add(split + k);
            }
            basis.addAll(essential.basis(
                    Stream.concat(essential.nullSpace().stream(), vectors.stream())
                            .toList(),
                    first));
        }
        Span span = Span.of(basis, form.size());
        List<Term> terms = new ArrayList<>();
        for (Term term : form.terms()) {
            monitor.checkpoint();
            DMatrixRMaj a = span.project(term.matrix(), term.skew() ? -1 : 1);
            if (term.coefficient().degree() == 0) {
                Slices.scaleColumns(
                        Slices.scaleRows(a, k -> nulls.contains(k) ? 0 : 1), k -> nulls.contains(k) ? 0 : 1);
            }
            terms.add(new Term(ReducedModel.sparse(a), term.coefficient(), term.skew()));
        }
        ComplexSpectrum spectrum = solver.apply(new SplitForm(terms, split, nulls.size(), null));
        converged = spectrum.complete();
        return SplitReduction.expand(
                form, spectrum.pairs(), weights -> span.combine(weights).vectors());
    }
}

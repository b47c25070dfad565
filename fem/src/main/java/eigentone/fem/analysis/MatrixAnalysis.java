package eigentone.fem.analysis;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.WarmUp;
import eigentone.eigensolvers.recognition.ComplexMatrix;
import eigentone.eigensolvers.recognition.Recognition;
import eigentone.eigensolvers.recognition.Recognized;
import eigentone.eigensolvers.recognition.UnsuitableMatrixException;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.fem.matrix.Matrices;
import eigentone.fem.matrix.MatrixResult;
import eigentone.fem.matrix.NamedMatrix;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.Requests;
import eigentone.fem.result.Completeness;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Finds the modes of matrices from another program, with the evidence that none is missing. */
public final class MatrixAnalysis {
    /** With the stiffness scaled to a unit diagonal, an eigenvalue of less than this size is 0. */
    public static final double DEFAULT_RANK_TOLERANCE = Recognition.DEFAULT_RANK_TOLERANCE;

    private MatrixAnalysis() {}

    /**
     * Recognizes the matrices' structure, and solves them by the method that matches it or by the one that is named.
     *
     * @throws ModelException if the matrices have no structure that can be solved, or the method does not suit them
     * @throws java.util.concurrent.CancellationException if the execution is cancelled, or this thread interrupted
     */
    public static MatrixResult solve(Matrices matrices, Requests requests, double rankTolerance, Execution execution) {
        return Workers.run(execution, watched -> analyse(matrices, requests, rankTolerance, watched));
    }

    private static MatrixResult analyse(Matrices matrices, Requests requests, double tolerance, Execution execution) {
        WarmUp.begin();
        long start = System.nanoTime();
        execution.report(Progress.Phase.FACTORIZING);
        Recognized problem = recognize(matrices, tolerance, execution);
        MatrixMethods.Solved solved = new MatrixMethods(problem, requests, execution).solve();
        Problem.Solution solution = solved.solution();

        List<MatrixResult.Mode> modes = new ArrayList<>();
        List<ComplexPair> pairs = problem.restored(solved.pairs());
        int copies = problem.structure().copies();
        for (int k = 0; k < pairs.size(); k++) {
            modes.add(
                    mode(pairs.get(k), k * copies < solved.bounds().length ? solved.bounds()[k * copies] : Double.NaN));
        }
        int zeros = addZeros(problem, requests.modes(), modes);
        List<String> warnings = new ArrayList<>(problem.remarks());
        warnings.addAll(solution.warnings());
        if (solution.completeness().status() != Completeness.Status.FAILED && modes.size() < asked(requests.modes())) {
            warnings.add("these matrices have only " + Text.count(modes.size(), "mode")
                    + (problem.structure().isDamped() ? " within the largest damping ratio" : ""));
        }
        Completeness test = solution.completeness();
        return new MatrixResult(
                matrices.stiffness().size(),
                problem.structure().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                tolerance,
                solution.method(),
                solution.work(),
                new Completeness(
                        test.status(),
                        test.evidence(),
                        Math.floorDiv(test.expected() + copies - 1, copies) + zeros,
                        test.found() / copies + zeros,
                        zeros > 0 ? 0 : test.fromHz(),
                        test.toHz()),
                problem.structure().isDamped() ? OptionalDouble.of(requests.maxDampingRatio()) : OptionalDouble.empty(),
                modes,
                warnings,
                solution.details(),
                (System.nanoTime() - start) / 1e9);
    }

    private static Recognized recognize(Matrices matrices, double tolerance, Execution execution) {
        ComplexMatrix none = ComplexMatrix.zero(matrices.stiffness().size());
        try {
            return Recognition.of(
                    complex(matrices.stiffness()),
                    complex(matrices.mass()),
                    matrices.damping().map(MatrixAnalysis::complex).orElse(none),
                    matrices.gyroscopic().map(MatrixAnalysis::complex).orElse(none),
                    tolerance,
                    execution::checkpoint);
        } catch (UnsuitableMatrixException e) {
            Optional<NamedMatrix> culprit = switch (e.role()) {
                case STIFFNESS -> Optional.of(matrices.stiffness());
                case MASS -> Optional.of(matrices.mass());
                case DAMPING -> matrices.damping();
                case GYROSCOPIC -> matrices.gyroscopic();
            };
            throw new ModelException(new Fault(
                    Location.of(culprit.map(NamedMatrix::name).orElse("")),
                    "",
                    String.valueOf(e.getMessage()),
                    e.fix()));
        }
    }

    private static ComplexMatrix complex(NamedMatrix matrix) {
        return new ComplexMatrix(matrix.re(), matrix.im());
    }

    /**
     * Puts in the zero modes that a conservative form's solver leaves out, and returns how many the request reaches.
     */
    private static int addZeros(Recognized problem, ModeRequest request, List<MatrixResult.Mode> modes) {
        List<MatrixResult.Mode> zeros =
                problem.zeroPairs().stream().map(pair -> mode(pair, Double.NaN)).toList();
        if (request instanceof ModeRequest.Range range) {
            modes.addAll(0, range.lowHz() == 0 ? zeros : List.of());
            return range.lowHz() == 0 ? zeros.size() : 0;
        }
        double center = request instanceof ModeRequest.Near near ? near.frequencyHz() : 0;
        modes.addAll(zeros);
        modes.sort(Comparator.comparingDouble(mode -> Math.abs(mode.frequencyHz() - center)));
        modes.subList(Math.min(asked(request), modes.size()), modes.size()).clear();
        modes.sort(Comparator.comparingDouble(MatrixResult.Mode::frequencyHz));
        return modes.isEmpty() || modes.get(0).frequencyHz() > 0 ? 0 : zeros.size();
    }

    private static int asked(ModeRequest request) {
        return request instanceof ModeRequest.Lowest lowest
                ? lowest.count()
                : request instanceof ModeRequest.Near near ? near.count() : 0;
    }

    /** It takes over the pair's vector, and makes its largest entry 1. */
    private static MatrixResult.Mode mode(ComplexPair pair, double bound) {
        double[] re = pair.re();
        double[] im = pair.im();
        Complex largest = Complex.ZERO;
        for (int i = 0; i < re.length; i++) {
            Complex entry = new Complex(re[i], im.length == 0 ? 0 : im[i]);
            largest = entry.abs() > largest.abs() ? entry : largest;
        }
        for (int i = 0; i < re.length; i++) {
            Complex entry = new Complex(re[i], im.length == 0 ? 0 : im[i]).over(largest);
            re[i] = entry.re();
            if (im.length > 0) {
                im[i] = entry.im();
            }
        }
        return new MatrixResult.Mode(
                pair.value().im() / (2 * Math.PI),
                // The system is passive, so only rounding can make a mode grow.
                Math.max(0, -pair.value().re()),
                pair.residual(),
                Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound),
                re,
                im);
    }
}

package eigentone.fem.cli;

import eigentone.fem.analysis.MatrixAnalysis;
import eigentone.fem.matrix.Matrices;
import eigentone.fem.matrix.MatrixMarketReader;
import eigentone.fem.matrix.MatrixResult;
import eigentone.fem.matrix.NamedMatrix;
import eigentone.fem.reader.Requests;
import eigentone.fem.report.MatrixReport;
import eigentone.fem.report.StagedFiles;
import eigentone.fem.result.Completeness;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone eigs}. */
@Command(
        name = "eigs",
        description = "Find the modes of K + s(D + G) + s^2 M, given as Matrix Market files.",
        footer = "%nExample:%n  eigentone eigs --stiffness K.mtx --mass M.mtx --range-hz 0:500")
final class EigsCommand extends ComputingCommand {
    private static final double ROUGHEST_RANK_TOLERANCE = 1e-3;

    @Option(names = "--stiffness", paramLabel = "K", required = true, description = "The stiffness matrix.")
    private Path stiffness = Path.of("");

    @Option(names = "--mass", paramLabel = "M", required = true, description = "The mass matrix; it may be singular.")
    private Path mass = Path.of("");

    @Option(names = "--damping", paramLabel = "D", description = "The viscous damping matrix.")
    private @Nullable Path damping;

    @Option(names = "--gyroscopic", paramLabel = "G", description = "The skew gyroscopic matrix, at its speed.")
    private @Nullable Path gyroscopic;

    @Option(names = "--count", paramLabel = "N", description = "Find the N lowest modes.")
    private @Nullable Integer count;

    @Option(names = "--range-hz", paramLabel = "LO:HI", description = "Find all modes in this band.")
    private @Nullable String range;

    @Option(names = "--near-hz", paramLabel = "F", description = "With --count: find those nearest to F instead.")
    private @Nullable Double near;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description =
                    "The eigensolver: auto, lanczos, compact-arnoldi, nonlinear-arnoldi, jacobi-davidson or amls.")
    private @Nullable String method;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Set a key of a model's solver or modes, such as solver.certify=true. Repeatable.")
    private List<String> assignments = List.of();

    @Option(
            names = "--rank-tolerance",
            paramLabel = "T",
            description = "An eigenvalue of K, scaled to a unit diagonal, is 0 below this; by default 1e-14.")
    private double rankTolerance = MatrixAnalysis.DEFAULT_RANK_TOLERANCE;

    @Option(names = "--out", paramLabel = "DIR", description = "Write result.json, modes.csv and vectors.mtx there.")
    private @Nullable Path out;

    EigsCommand(Console console) {
        super(console);
    }

    @Override
    int run(Execution execution) throws IOException {
        Optional<String> misuse = misuse();
        if (misuse.isPresent()) {
            return console.fail(ExitStatus.BAD_INPUT, misuse.get(), "");
        }
        Requests requests = Requests.read(settings());
        if (out != null) {
            StagedFiles.probe(out.resolve(MatrixReport.RESULT));
        }
        Matrices matrices = new Matrices(
                read(stiffness, execution),
                read(mass, execution),
                Optional.ofNullable(damping).map(file -> read(file, execution)),
                Optional.ofNullable(gyroscopic).map(file -> read(file, execution)));
        MatrixResult result;
        try (ProgressBar bar = new ProgressBar(console)) {
            result = MatrixAnalysis.solve(matrices, requests, rankTolerance, execution.withListener(bar));
        }
        console.warn(result.warnings());
        console.print(json ? MatrixReport.json(result) : MatrixReport.table(result));
        if (out != null) {
            MatrixReport.write(result, out);
        }
        return result.completeness().status() == Completeness.Status.FAILED ? fellShort(result) : ExitStatus.SUCCESS;
    }

    private int fellShort(MatrixResult result) {
        console.say("error: " + String.join(" ", MatrixReport.verdict(result)));
        return ExitStatus.FELL_SHORT;
    }

    private Optional<String> misuse() {
        if ((count == null) == (range == null)) {
            return Optional.of("give either --count N or --range-hz LO:HI");
        } else if (count != null && count < 1) {
            return Optional.of("--count must be at least 1, not " + count);
        } else if (near != null && count == null) {
            return Optional.of("--near-hz needs --count");
        } else if (range != null && !range.matches("[^:,\\[\\]]+:[^:,\\[\\]]+")) {
            return Optional.of("--range-hz must be like 0:500, not '" + range + "'");
        }
        return rankTolerance > 0 && rankTolerance <= ROUGHEST_RANK_TOLERANCE
                ? Optional.empty()
                : Optional.of("--rank-tolerance must be above 0 and at most " + ROUGHEST_RANK_TOLERANCE);
    }

    /** The options as the keys of a model, which are then checked like those. */
    private List<String> settings() {
        List<String> settings = new ArrayList<>(assignments);
        settings.add(range == null ? "modes.count=" + count : "modes.range_hz=[" + range.replace(":", ", ") + "]");
        if (near != null) {
            settings.add("modes.near_hz=" + near);
        }
        if (method != null) {
            settings.add("solver.method=" + method);
        }
        return settings;
    }

    private static NamedMatrix read(Path file, Execution execution) {
        return MatrixMarketReader.read(file, execution::checkpoint);
    }
}

package eigentone.fem.report;

import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.picture.Plot;
import eigentone.fem.result.Freedom;
import eigentone.fem.result.ReducedMatrices;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/**
 * The folder that {@code reduce --out} fills: the result, the comparison, and the superelement for other programs. Of
 * several harmonics, each superelement has a folder of its own.
 */
public final class ReducedFolder {
    private static final String JSON = "result.json";
    private static final String MODES = "modes.csv";
    private static final String COMPARISON = "comparison.csv";
    private static final String PLOTS = "comparison.png";

    private static final List<ToDoubleFunction<Freedom>> FREEDOM_COLUMNS = List.of(
            Freedom::node,
            freedom -> freedom.at().x(),
            freedom -> freedom.at().y(),
            Freedom::x,
            Freedom::y,
            Freedom::z);

    /** How a superelement is written. */
    public enum Format {
        /** Matrix Market. */
        MTX,
        /** Nastran bulk data. */
        DMIG;

        /** The name on the command line. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Path folder;

    private ReducedFolder(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder if need be and makes sure that it can be written, before any time is spent on a result. */
    public static ReducedFolder open(Path folder) throws IOException {
        for (String name : List.of(JSON, MODES, COMPARISON, PLOTS)) {
            StagedFiles.probe(folder.resolve(name));
        }
        return new ReducedFolder(folder);
    }

    /** Replaces the files of an earlier run, and deletes those beside them that this one does not write. */
    public void write(ReducedModel reduced, Set<Format> formats, Execution execution) throws IOException {
        Map<Path, StagedFiles.Content> contents = new LinkedHashMap<>();
        List<Path> stale = new ArrayList<>(List.of(folder.resolve(COMPARISON), folder.resolve(PLOTS)));
        Model model = reduced.result().meshed().model();
        for (ReducedMatrices part : reduced.superelements()) {
            Path own = reduced.superelements().size() == 1 ? folder : folder.resolve("harmonic-" + part.harmonic());
            for (Format format : Format.values()) {
                contents(format, part, heading(model, part), execution::checkpoint)
                        .forEach((name, content) -> {
                            stale.add(own.resolve(name));
                            if (formats.contains(format)) {
                                contents.put(own.resolve(name), content);
                            }
                        });
            }
        }
        if (reduced.comparisons().stream().anyMatch(one -> !one.pairs().isEmpty())) {
            contents.put(folder.resolve(COMPARISON), text(ReductionReport.csv(reduced.comparisons())));
            contents.put(folder.resolve(PLOTS), out -> out.write(Plot.png(ComparisonPlots.of(reduced.comparisons()))));
        }
        contents.put(folder.resolve(MODES), text(CsvReport.of(reduced.result())));
        contents.put(folder.resolve(JSON), text(ReductionReport.json(reduced)));
        try (StagedFiles files = new StagedFiles()) {
            int written = 0;
            for (Map.Entry<Path, StagedFiles.Content> file : contents.entrySet()) {
                execution.report(Progress.Phase.WRITING, written++, contents.size());
                StagedFiles.probe(file.getKey());
                files.stage(file.getKey(), file.getValue());
            }
            files.commit();
        }
        stale.removeAll(contents.keySet());
        for (Path file : stale) {
            if (Files.isRegularFile(file)) {
                Files.delete(file);
            }
        }
    }

    private static StagedFiles.Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<String> heading(Model model, ReducedMatrices part) {
        return List.of(
                "Eigentone superelement" + (model.title().isBlank() ? "" : ": " + model.title()),
                "K q + M q'' = f in SI units, "
                        + (model.section() == Section.AXISYMMETRIC
                                ? "for harmonic " + part.harmonic() + " of the whole body of revolution"
                                : "for a metre of length"),
                "q: " + part.masters().size() + " displacements of the masters, then "
                        + part.modalUnknowns().size() + " modal unknowns");
    }

    /** By the names of their files. Nothing is computed until one is written. */
    private static Map<String, StagedFiles.Content> contents(
            Format format, ReducedMatrices part, List<String> heading, Runnable checkpoint) {
        List<String> ofRecovery = with(heading, "The recovery basis R: the unknowns of the mesh are R q");
        Map<String, StagedFiles.Content> files = new LinkedHashMap<>();
        if (format == Format.DMIG) {
            files.put("superelement.bdf", Dmig.matrices(part, heading, checkpoint));
            files.put("recovery.bdf", Dmig.recovery(part, ofRecovery, checkpoint));
            return files;
        }
        List<Freedom> rows = part.meshUnknowns();
        files.put("K.mtx", square(part, part::stiffnessColumn, with(heading, "The stiffness K"), checkpoint));
        files.put("M.mtx", square(part, part::massColumn, with(heading, "The mass M"), checkpoint));
        files.put("masters.mtx", freedoms(part.masters(), with(heading, "A row for each master")));
        files.put(
                "recovery.mtx",
                MatrixMarket.sparse(rows.size(), part.size(), new RecoveryColumns(part, checkpoint), ofRecovery));
        files.put(
                "unknowns.mtx", freedoms(rows, with(heading, "A row for each row of R; a pressure has no direction")));
        return files;
    }

    private static StagedFiles.Content square(
            ReducedMatrices part, IntFunction<double[]> column, List<String> comments, Runnable checkpoint) {
        return MatrixMarket.sparse(
                part.size(),
                part.size(),
                j -> {
                    checkpoint.run();
                    return column.apply(j);
                },
                comments);
    }

    private static StagedFiles.Content freedoms(List<Freedom> freedoms, List<String> comments) {
        return MatrixMarket.dense(
                freedoms.size(),
                FREEDOM_COLUMNS.size(),
                j -> freedoms.stream().mapToDouble(FREEDOM_COLUMNS.get(j)).toArray(),
                with(comments, "Columns: node, x, y, and the direction's x, y and z"));
    }

    private static List<String> with(List<String> lines, String another) {
        List<String> all = new ArrayList<>(lines);
        all.add(another);
        return all;
    }
}

package eigentone.fem.report;

import eigentone.fem.picture.ModeSheets;
import eigentone.fem.picture.SpectrumPicture;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A folder for {@code result.json}, {@code modes.csv}, the sheets {@code modes.png}, {@code modes-2.png}, ... and, of a
 * damped model, {@code spectrum.png}.
 */
public final class ResultFolder {
    private static final String JSON = "result.json";
    private static final String CSV = "modes.csv";
    private static final String SPECTRUM = "spectrum.png";

    private final Path folder;

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder if need be and makes sure that it can be written, before any time is spent on a result. */
    public static ResultFolder open(Path folder) throws IOException {
        ResultFolder opened = new ResultFolder(folder);
        StagedFiles.probe(folder.resolve(JSON));
        StagedFiles.probe(folder.resolve(CSV));
        StagedFiles.probe(opened.sheet(0));
        StagedFiles.probe(folder.resolve(SPECTRUM));
        return opened;
    }

    /** Replaces the files of an earlier run, and deletes those of its pictures that this result does not need. */
    public void write(Result result, Execution execution) throws IOException {
        String claim = Verdict.sentences(result).get(0);
        boolean damped = result.meshed().model().isDamped();
        ModeSheets sheets = new ModeSheets(result, claim);
        try (StagedFiles files = new StagedFiles()) {
            for (int i = 0; i < sheets.count(); i++) {
                execution.report(Progress.Phase.WRITING, i, sheets.count());
                files.stage(sheet(i), sheets.png(i));
            }
            if (damped) {
                files.stage(folder.resolve(SPECTRUM), new SpectrumPicture(result, claim).png());
            }
            files.stage(folder.resolve(CSV), CsvReport.of(result).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve(JSON), JsonReport.of(result).getBytes(StandardCharsets.UTF_8));
            files.commit();
        }
        if (!damped) {
            Files.deleteIfExists(folder.resolve(SPECTRUM));
        }
        // Sheets are numbered without gaps, so a file of the user's such as modes-2024.png is not taken for one.
        for (int stale = sheets.count(); Files.isRegularFile(sheet(stale)); stale++) {
            Files.delete(sheet(stale));
        }
    }

    private Path sheet(int index) {
        return folder.resolve(index == 0 ? "modes.png" : "modes-" + (index + 1) + ".png");
    }
}

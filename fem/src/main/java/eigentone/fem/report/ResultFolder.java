package eigentone.fem.report;

import eigentone.fem.archive.ResultFile;
import eigentone.fem.picture.MeshPicture;
import eigentone.fem.picture.ModeSheets;
import eigentone.fem.picture.ResultPicture;
import eigentone.fem.report.HtmlReport.Picture;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The folder that {@code solve --out} fills: the result in every format, its pictures, and a report of it all. */
public final class ResultFolder {

    private static final String JSON = "result.json";
    private static final String CSV = "modes.csv";
    private static final String VTU = "modes.vtu";
    private static final String REPORT = "report.html";
    private static final String ARCHIVE = "result." + ResultFile.EXTENSION;

    private final Path folder;

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder if need be and makes sure that it can be written, before any time is spent on a result. */
    public static ResultFolder open(Path folder) throws IOException {
        ResultFolder opened = new ResultFolder(folder);
        for (String name : List.of(JSON, CSV, VTU, REPORT, ARCHIVE)) {
            StagedFiles.probe(folder.resolve(name));
        }
        for (ResultPicture kind : ResultPicture.values()) {
            StagedFiles.probe(folder.resolve(kind.fileName()));
        }
        StagedFiles.probe(opened.sheet(0));
        return opened;
    }

    /** Replaces the files of an earlier run, and deletes those of its pictures that this result does not need. */
    public void write(Result result, Execution execution) throws IOException {
        String claim = Verdict.sentences(result).get(0);
        ModeSheets sheets = new ModeSheets(result, claim, Digits::frequency);
        List<String> unneeded = new ArrayList<>();
        try (StagedFiles files = new StagedFiles()) {
            List<Picture> shapes = new ArrayList<>();
            for (int i = 0; i < sheets.count(); i++) {
                execution.report(Progress.Phase.WRITING, i, sheets.count());
                shapes.add(new Picture("The shapes of the modes", sheets.png(i)));
                files.stage(sheet(i), shapes.get(i).png());
            }
            Map<String, List<Picture>> sections = new LinkedHashMap<>();
            sections.put("Mode shapes", shapes);
            for (ResultPicture kind : ResultPicture.values()) {
                execution.checkpoint();
                byte[] png = kind.png(result, claim).orElse(null);
                if (png == null) {
                    unneeded.add(kind.fileName());
                } else {
                    files.stage(folder.resolve(kind.fileName()), png);
                    sections.put(kind.title(), List.of(new Picture(kind.title(), png)));
                }
            }
            sections.put("Mesh", List.of(new Picture("The mesh", new MeshPicture(result.meshed(), "").png())));
            files.stage(folder.resolve(REPORT), HtmlReport.of(result, sections).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve(VTU), out -> VtuFile.write(result, out));
            files.stage(folder.resolve(CSV), CsvReport.of(result).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve(JSON), JsonReport.of(result).getBytes(StandardCharsets.UTF_8));
            if (result.meshed().model().source().text().isEmpty()) {
                unneeded.add(ARCHIVE);
            } else {
                files.stage(folder.resolve(ARCHIVE), out -> ResultFile.write(result, out, execution));
            }
            files.commit();
        }
        for (String name : unneeded) {
            Files.deleteIfExists(folder.resolve(name));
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

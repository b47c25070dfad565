package eigentone.fem.report;

import eigentone.fem.picture.Plot;
import eigentone.fem.result.FrequencyResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A folder for {@code response.csv}, {@code response.json} and the plot {@code response.png}. */
public final class ResponseFolder {
    private static final String CSV = "response.csv";
    private static final String JSON = "response.json";
    private static final String PLOT = "response.png";

    private final Path folder;

    private ResponseFolder(Path folder) {
        this.folder = folder;
    }

    /** Creates the folder if need be and makes sure that it can be written, before any time is spent on a result. */
    public static ResponseFolder open(Path folder) throws IOException {
        for (String name : List.of(CSV, JSON, PLOT)) {
            StagedFiles.probe(folder.resolve(name));
        }
        return new ResponseFolder(folder);
    }

    /** Replaces the files of an earlier run. */
    public void write(FrequencyResponse response) throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            files.stage(folder.resolve(CSV), ResponseReport.csv(response).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve(JSON), ResponseReport.json(response).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve(PLOT), Plot.png(ResponsePlots.of(response)));
            files.commit();
        }
    }
}

package eigentone.gui.canvas;

import eigentone.gui.tool.Board;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Workbench;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** Puts the drawing page, its actions and the import of DXF files into a workbench. */
public final class DrawingPart {
    static final String PAGE = "model";

    private DrawingPart() {}

    public static void install(Workbench workbench) {
        ExecutorService worker = Executors.newSingleThreadExecutor(job -> {
            Thread thread = new Thread(job, "eigentone-geometry");
            thread.setDaemon(true);
            return thread;
        });
        workbench.onClose(worker::shutdown);
        Board board = new Board(
                workbench.document(),
                job -> {
                    if (!worker.isShutdown()) {
                        worker.execute(job);
                    }
                },
                Platform::runLater);
        workbench
                .pages()
                .add(0, new Page(PAGE, "Model", MaterialDesignS.SHAPE_OUTLINE, new DrawingPane(workbench, board)));
        DrawingImport.install(workbench, board);
    }
}

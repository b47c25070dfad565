package eigentone.fem.cli;

import eigentone.fem.run.Progress;
import java.util.function.Consumer;

/** One line on a terminal that is rewritten as the work goes on, and wiped when it ends. */
final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    private static final int CELLS = 30;

    private final Console console;
    private String shown = "";

    ProgressBar(Console console) {
        this.console = console;
    }

    @Override
    public void accept(Progress progress) {
        if (console.terminal()) {
            show(describe(progress));
        }
    }

    private static String describe(Progress progress) {
        String doing = switch (progress.phase()) {
            case MESHING -> "Meshing";
            case ASSEMBLING -> "Assembling";
            case FACTORIZING -> "Factorizing";
            case SOLVING -> "Solving";
            case COUNTING -> "Counting the modes";
            case ESTIMATING -> "Estimating the errors";
            case SWEEPING -> "Sweeping";
            case WRITING -> "Drawing";
        };
        if (progress.total() == 0 || progress.phase() == Progress.Phase.COUNTING) {
            return doing + "...";
        }
        int filled = (int) (CELLS * progress.fraction());
        String amount = progress.phase() == Progress.Phase.SOLVING
                ? progress.done() + " of " + progress.total() + " modes"
                : (int) (100 * progress.fraction()) + " %";
        return doing + " [" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + amount;
    }

    private synchronized void show(String line) {
        if (!line.equals(shown)) {
            console.err().print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())) + "\r");
            console.err().flush();
            shown = line;
        }
    }

    @Override
    public void close() {
        show("");
    }
}

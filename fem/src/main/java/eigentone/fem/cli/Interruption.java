package eigentone.fem.cli;

import eigentone.fem.report.StagedFiles;
import java.io.PrintWriter;

/** What happens when Ctrl-C or another signal ends a command. The JVM then exits with 128 plus the signal's number. */
final class Interruption extends Thread {
    private final PrintWriter err;
    private final boolean terminal;
    private volatile boolean armed = true;

    private Interruption(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    static Interruption watch(PrintWriter err, boolean terminal) {
        Interruption hook = new Interruption(err, terminal);
        Runtime.getRuntime().addShutdownHook(hook);
        return hook;
    }

    /** The command has ended by itself. */
    void dismiss() {
        armed = false;
    }

    @Override
    public void run() {
        if (armed) {
            // On a terminal the line replaces the progress bar.
            err.println((terminal ? "\r\033[K" : "") + "error: interrupted; no file is left half written");
            // The command runs on until the JVM halts, and must not complain of the files that it now loses.
            err.close();
            StagedFiles.abandonAll();
        }
    }
}

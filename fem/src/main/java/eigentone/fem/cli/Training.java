package eigentone.fem.cli;

import java.io.PrintWriter;
import java.io.Writer;

/**
 * What the launchers run once to learn which classes typical commands need, so that the JVM can keep them in an archive
 * and start sooner.
 */
final class Training {
    private Training() {}

    /**
     * Takes a folder for results, and then models. The first is solved for JSON and files, the others for a table.
     * Returns the worst exit status.
     */
    static int run(String... arguments) {
        int worst = solve(arguments[1], "--json", "--set", "mesh.size=0.1", "--out", arguments[0]);
        worst = Math.max(worst, solve(arguments[1], "--json"));
        for (int k = 2; k < arguments.length; k++) {
            worst = Math.max(worst, solve(arguments[k]));
        }
        return worst;
    }

    private static int solve(String... arguments) {
        String[] command = new String[arguments.length + 1];
        command[0] = "solve";
        System.arraycopy(arguments, 0, command, 1, arguments.length);
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(nowhere, nowhere, true, command);
    }
}

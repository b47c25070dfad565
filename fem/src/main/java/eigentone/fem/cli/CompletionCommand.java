package eigentone.fem.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code eigentone completion}: the script with which a shell completes commands, options and file names. */
@Command(
        name = "completion",
        abbreviateSynopsis = true,
        optionListHeading = "%nOptions:%n",
        description = "Print the script for completion in bash and zsh.",
        footer = "%nExample:%n  source <(eigentone completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    CompletionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        console.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return ExitStatus.SUCCESS;
    }
}

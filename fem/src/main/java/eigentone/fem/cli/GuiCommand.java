package eigentone.fem.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code eigentone gui}, for the help. The launcher opens the window itself, since this module does not know it. */
@Command(
        name = "gui",
        abbreviateSynopsis = true,
        optionListHeading = "%nOptions:%n",
        description = "Open the window, as 'eigentone' alone does.",
        footer = "%nExample:%n  eigentone gui box.yaml")
final class GuiCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A model, or a result that 'solve --out' wrote.")
    @Nullable
    Path file;

    GuiCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return console.fail(
                ExitStatus.BAD_INPUT,
                "this jar holds the command line without the window",
                "start the 'eigentone' launcher, or use 'solve MODEL'");
    }
}

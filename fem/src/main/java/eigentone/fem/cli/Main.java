package eigentone.fem.cli;

import eigentone.fem.analysis.ModalAnalysis;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: picks the command, and turns whatever goes wrong into one message and an exit status. */
@Command(
        name = "eigentone",
        description = "Modes of vibration of 2D fluid and solid sections, with a proof that none is missing.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "'eigentone COMMAND --help' lists a command's options.",
            "Exit status: 0 done, 2 bad input, 3 the computation fell short."
        })
public final class Main implements Callable<Integer> {
    private static final List<String> COMMANDS =
            List.of("solve", "gui", "mesh", "new", "sweep", "response", "reduce", "export", "eigs", "completion");
    private static final String START_HERE = "use 'eigentone solve MODEL' or 'eigentone mesh MODEL', or see --help";

    private final Console console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    private boolean version;

    private Main(Console console) {
        this.console = console;
    }

    /** Java cannot tell whether standard error is a terminal; the launcher says so in {@code eigentone.terminal}. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        // Both spare picocli a search by reflection for things that are not used here.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        if (arguments.length > 1 && arguments[0].equals("solve")) {
            ModalAnalysis.prepare();
        }
        PrintWriter err = writer(FileDescriptor.err);
        boolean terminal = Boolean.getBoolean("eigentone.terminal");
        Interruption interruption = Interruption.watch(err, terminal);
        int status;
        try {
            status = Boolean.getBoolean("eigentone.training")
                    ? Training.run(arguments)
                    : run(writer(FileDescriptor.out), err, terminal, arguments);
        } finally {
            interruption.dismiss();
        }
        System.exit(status);
    }

    static int run(PrintWriter out, PrintWriter err, boolean terminal, String... arguments) {
        Console console = new Console(out, err, terminal, List.of(arguments).contains("--json"));
        int status = new Main(console).execute(arguments);
        err.flush();
        if (out.checkError() && status == ExitStatus.SUCCESS) {
            console.say("error: standard output could not be written in full; its disk is full, or its pipe closed");
            return ExitStatus.BAD_INPUT;
        }
        return status;
    }

    private int execute(String... arguments) {
        try {
            SolveCommand plain = SolveCommand.ifPlain(console, arguments);
            return plain != null ? plain.call() : parser(arguments).execute(arguments);
        } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
            return crash(e);
        }
    }

    private CommandLine parser(String... arguments) {
        CommandLine commands = new CommandLine(this);
        // Reading a command's annotations takes time, so a run pays for its own alone. Completion needs them all.
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]) && !arguments[0].equals("completion");
        (named ? List.of(arguments[0]) : COMMANDS).forEach(name -> commands.addSubcommand(command(name)));
        return commands.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setOut(console.out())
                .setErr(console.err())
                .setParameterExceptionHandler((e, unused) -> misuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> crash(e));
    }

    private Callable<Integer> command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand(console);
            case "mesh" -> new MeshCommand(console);
            case "sweep" -> new SweepCommand(console);
            case "response" -> new ResponseCommand(console);
            case "reduce" -> new ReduceCommand(console);
            case "export" -> new ExportCommand(console);
            case "eigs" -> new EigsCommand(console);
            case "completion" -> new CompletionCommand(console);
            case "new" -> new NewCommand(console);
            default -> new GuiCommand(console);
        };
    }

    @Override
    public Integer call() {
        if (version) {
            String number = Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
            console.print("Eigentone " + number + "\n");
            return ExitStatus.SUCCESS;
        }
        return new GuiCommand(console).call();
    }

    private int misuse(ParameterException e) {
        CommandLine command = e.getCommandLine();
        String fix = command.getParent() == null
                ? START_HERE
                : "see '" + command.getCommandSpec().qualifiedName() + " --help'";
        if (e instanceof UnmatchedArgumentException unmatched
                && unmatched.getSuggestions().size() == 1) {
            fix = "did you mean " + unmatched.getSuggestions().get(0) + "? Or " + fix;
        }
        return console.fail(ExitStatus.BAD_INPUT, String.valueOf(e.getMessage()), fix);
    }

    private int crash(Throwable failure) {
        // A worker thread's error arrives wrapped.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return console.fail(
                        ExitStatus.FELL_SHORT,
                        "out of memory, with " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB to use",
                        "raise mesh.size, ask for fewer modes, or allow more, as in EIGENTONE_JAVA_OPTS=-Xmx16g");
            } else if (cause instanceof UnsatisfiedLinkError && cause.getMessage() != null) {
                return console.fail(ExitStatus.INTERNAL_ERROR, cause.getMessage(), "");
            }
        }
        if (Boolean.getBoolean("eigentone.debug")) {
            failure.printStackTrace(console.err());
        }
        return console.fail(
                ExitStatus.INTERNAL_ERROR,
                "Eigentone itself failed (" + failure + ")",
                "please report it with the model; EIGENTONE_JAVA_OPTS=-Deigentone.debug=true shows where");
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}

package eigentone.fem.cli;

import eigentone.fem.model.ModelException;
import eigentone.fem.template.Template;
import eigentone.fem.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code eigentone new}. */
@Command(
        name = "new",
        abbreviateSynopsis = true,
        optionListHeading = "%nOptions:%n",
        description = "Print a model from a template; with no name, list the templates.",
        footer = "%nExample:%n  eigentone new tube-bundle rows=4 layout=staggered 'pitch=35 mm' > bundle.yaml")
final class NewCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(index = "0", arity = "0..1", paramLabel = "TEMPLATE", description = "Which model.")
    private @Nullable String name;

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "The options that differ from their defaults.")
    private List<String> options = List.of();

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (name == null) {
            console.print(Template.all().stream().map(NewCommand::describe).collect(Collectors.joining("\n")));
            return ExitStatus.SUCCESS;
        }
        Map<String, String> values = new LinkedHashMap<>();
        for (String option : options) {
            int equals = option.indexOf('=');
            if (equals < 1) {
                return console.fail(
                        ExitStatus.BAD_INPUT,
                        "'" + option + "' is not NAME=VALUE",
                        "'eigentone new' lists the options");
            }
            values.put(option.substring(0, equals), option.substring(equals + 1));
        }
        try {
            console.print(Template.named(name).generate(values));
            return ExitStatus.SUCCESS;
        } catch (ModelException e) {
            console.report(e.faults(), fault -> "");
            return ExitStatus.BAD_INPUT;
        }
    }

    private static String describe(Template template) {
        StringBuilder text = new StringBuilder(template.name() + ": " + template.description() + "\n");
        for (Template.Option option : template.options()) {
            String choices = option.choices().isEmpty() ? "" : ": " + Text.either(option.choices());
            text.append(String.format(
                            Locale.ROOT,
                            "  %-16s %s%s",
                            option.name() + "=" + option.defaultValue(),
                            option.meaning(),
                            choices))
                    .append('\n');
        }
        return text.toString();
    }
}

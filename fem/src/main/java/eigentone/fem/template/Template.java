package eigentone.fem.template;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.text.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A family of models, from which a few options pick one. The model is short, commented YAML with parameters. */
public final class Template {

    /**
     * Something to choose.
     *
     * @param name as in {@code rows=3}
     * @param defaultValue its text if it is left out
     * @param meaning in words, with its unit
     * @param choices the words that it may be; empty for a number or an expression
     */
    public record Option(String name, String defaultValue, String meaning, List<String> choices) {

        public Option {
            choices = List.copyOf(choices);
        }
    }

    private final String name;
    private final String description;
    private final List<Option> options;
    private final Function<Choices, String> writer;

    Template(String name, String description, List<Option> options, Function<Choices, String> writer) {
        this.name = name;
        this.description = description;
        this.options = List.copyOf(options);
        this.writer = writer;
    }

    public static List<Template> all() {
        return Catalogue.TEMPLATES;
    }

    /**
     * The template of this name.
     *
     * @throws ModelException if there is none
     */
    public static Template named(String name) {
        return all().stream()
                .filter(template -> template.name.equals(name))
                .findFirst()
                .orElseThrow(() -> Choices.refusal(
                        "",
                        "there is no template '" + name + "'",
                        "use " + Text.either(all().stream().map(Template::name).toList())));
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public List<Option> options() {
        return options;
    }

    /**
     * The text of the model, with the defaults for the options that are not given.
     *
     * @throws ModelException if an option is unknown, or the values make no valid model
     */
    public String generate(Map<String, String> values) {
        String text = writer.apply(new Choices(this, values));
        try {
            ModelReader.parse(text, name);
        } catch (ModelException e) {
            // The author has not seen the text, so its lines would mean nothing.
            throw new ModelException(e.faults().stream()
                    .limit(1)
                    .map(fault -> new Fault(
                            Location.of(name), fault.path().replace("parameters.", ""), fault.cause(), fault.fix()))
                    .toList());
        }
        return text;
    }
}

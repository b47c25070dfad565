package eigentone.fem.template;

import eigentone.fem.model.Fault;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.Expressions;
import eigentone.fem.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The checked values of a template's options. */
final class Choices {

    private final Template template;
    private final Map<String, String> values = new HashMap<>();

    Choices(Template template, Map<String, String> given) {
        this.template = template;
        List<String> names =
                template.options().stream().map(Template.Option::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw refusal("", template.name() + " has no option '" + name + "'", "use " + Text.either(names));
            }
        }
        for (Template.Option option : template.options()) {
            String value =
                    given.getOrDefault(option.name(), option.defaultValue()).strip();
            if (!option.choices().isEmpty() && !option.choices().contains(value)) {
                throw refusal(option.name(), "unknown value '" + value + "'", "use " + Text.either(option.choices()));
            } else if (!value.matches("[\\w(.+-][\\p{L}\\w ().,+*/^%°²³·-]*")) {
                // Anything else could be taken for YAML, and so for more than a value.
                throw refusal(
                        option.name(), "'" + value + "' is not a number", "write one such as " + option.defaultValue());
            }
            values.put(option.name(), value);
        }
    }

    String get(String name) {
        return Objects.requireNonNull(values.get(name));
    }

    int count(String name, int most) {
        String value = get(name);
        if (!value.matches("[1-9]\\d{0,5}") || Integer.parseInt(value) > most) {
            throw refusal(name, "must be a whole number from 1 to " + most + ", not " + value, "");
        }
        return Integer.parseInt(value);
    }

    /** Refuses values for which {@code smaller} is not a length between 0 and {@code larger}. */
    void requireBelow(String smaller, String larger, String fix) {
        Expressions numbers = Expressions.over(values, LengthUnit.METRE);
        double value = length(numbers, smaller);
        if (value <= 0 || value >= length(numbers, larger)) {
            throw refusal(smaller, "must be above 0 and below " + larger, fix);
        }
    }

    private double length(Expressions numbers, String name) {
        try {
            return numbers.evaluate(values.getOrDefault(name, name), "m");
        } catch (ModelException e) {
            throw refusal(name, e.faults().get(0).cause(), e.faults().get(0).fix());
        }
    }

    /** The head of a model: its title, and the named options as parameters with their meanings beside them. */
    String head(String title, String... parameters) {
        StringBuilder text = new StringBuilder("format: 1\ntitle: " + title + "\nparameters:\n");
        for (Template.Option option : template.options()) {
            if (List.of(parameters).contains(option.name())) {
                text.append(String.format(
                                Locale.ROOT,
                                "  %-22s # %s",
                                option.name() + ": " + get(option.name()),
                                option.meaning()))
                        .append('\n');
            }
        }
        return text.toString();
    }

    static ModelException refusal(String option, String cause, String fix) {
        return new ModelException(new Fault(Location.of(""), option, cause, fix));
    }
}

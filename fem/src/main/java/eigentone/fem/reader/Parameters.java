package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The named numbers of a model. A parameter that is at fault is NaN, and silently spoils whatever uses it. */
final class Parameters implements Expression.Scope {

    private static final Quantity SPOILT = Quantity.bare(Double.NaN);
    private final Map<String, Field> definitions;
    private final Map<String, Quantity> values = new HashMap<>();
    private final LengthUnit units;

    private Parameters(Map<String, Field> definitions, LengthUnit units) {
        this.units = units;
        this.definitions = definitions;
    }

    /** Evaluates all definitions, each after those that it uses. */
    static Parameters read(Field section, LengthUnit units) {
        Parameters parameters = new Parameters(section.entries(), units);
        parameters.definitions.forEach((name, field) -> {
            if (name.equals("pi")) {
                field.fault("pi is built in", "delete this parameter");
            } else if (!Expression.isName(name)) {
                field.fault(
                        Words.quote(name) + " cannot be used in expressions",
                        "start with a letter, and use only letters, digits and '_'");
            } else if (!parameters.values.containsKey(name)) {
                parameters.resolve(name);
            }
        });
        return parameters;
    }

    /** The definitions as they were written, in their order. */
    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        definitions.forEach((name, field) -> texts.put(name, field.peek()));
        return texts;
    }

    /** The finite value of a field; NaN if it is absent, or after a fault here or in a parameter. */
    Quantity evaluate(Field field) {
        Optional<String> text = field.scalar("a number");
        if (text.isEmpty()) {
            return SPOILT;
        }
        try {
            Quantity value = Expression.evaluate(text.get(), this);
            if (Double.isFinite(value.value())) {
                return value;
            }
            if (uses(field).stream()
                    .noneMatch(name -> Double.isNaN(valueOf(name).value()))) {
                field.fault(
                        Words.quote(text.get()) + " has no finite value",
                        "look for a division by zero, an overflow, or a root or logarithm of a negative number");
            }
        } catch (BadValue e) {
            field.fault(e.reason(), e.fix());
        }
        return SPOILT;
    }

    /** A depth-first walk on a stack of its own, since a chain of definitions may be longer than the thread's. */
    private void resolve(String first) {
        Deque<String> stack = new ArrayDeque<>(List.of(first));
        Set<String> entered = new HashSet<>(stack);
        Map<String, List<String>> used = new HashMap<>();
        while (!stack.isEmpty()) {
            String name = stack.getLast();
            Field field = definition(name);
            Optional<String> needed = used.computeIfAbsent(name, unused -> uses(field)).stream()
                    .filter(other -> definitions.containsKey(other) && !values.containsKey(other))
                    .findFirst();
            if (needed.isEmpty()) {
                used.remove(name);
                values.computeIfAbsent(stack.removeLast(), unused -> evaluate(field.required()));
            } else if (entered.add(needed.get())) {
                stack.addLast(needed.get());
            } else {
                reportCircle(List.copyOf(stack), needed.get());
            }
        }
    }

    private void reportCircle(List<String> stack, String name) {
        String circle = String.join(" -> ", stack.subList(stack.indexOf(name), stack.size())) + " -> " + name;
        definition(name).fault("the definition is circular: " + Words.quote(circle), "give one of them a number");
        values.put(name, SPOILT);
    }

    private Field definition(String name) {
        return Optional.ofNullable(definitions.get(name)).orElseThrow();
    }

    /** The names in a field's expression, as far as it can be read; {@link #evaluate} reports the rest. */
    private List<String> uses(Field field) {
        List<String> names = new ArrayList<>();
        try {
            Expression.evaluate(field.peek(), new Expression.Scope() {
                @Override
                public Quantity valueOf(String name) {
                    names.add(name);
                    return values.getOrDefault(name, SPOILT);
                }

                @Override
                public boolean defines(String name) {
                    return definitions.containsKey(name);
                }
            });
            return names;
        } catch (BadValue e) {
            return names;
        }
    }

    @Override
    public boolean defines(String name) {
        return definitions.containsKey(name);
    }

    @Override
    public LengthUnit units() {
        return units;
    }

    @Override
    public Quantity valueOf(String name) {
        Quantity value = values.get(name);
        if (value != null) {
            return value;
        }
        List<String> known = new ArrayList<>(List.of("pi"));
        known.addAll(definitions.keySet());
        throw new BadValue(
                Words.quote(name) + " is neither a number nor a parameter",
                Words.closest(name, known)
                        .map(Words::didYouMean)
                        .orElse("write a number, or define it under parameters"));
    }
}

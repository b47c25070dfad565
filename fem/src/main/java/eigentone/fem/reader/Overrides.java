package eigentone.fem.reader;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.util.ArrayList;
import java.util.List;

/** Applies one {@code --set PATH=VALUE} to a document. What it writes is located at the option, not in the file. */
final class Overrides {
    private static final int MAX_STEPS = 16;

    private final Location option;
    private final List<String> steps;
    private final Node value;

    private Overrides(Location option, List<String> steps, Node value) {
        this.option = option;
        this.steps = steps;
        this.value = value;
    }

    /** The document with all assignments made in their order; one that is at fault is recorded and left out. */
    static Node apply(Node document, List<String> assignments, Findings findings) {
        Node changed = document;
        for (String assignment : assignments) {
            Location option = Location.of("--set " + assignment);
            try {
                changed = parse(ModelText.normalize(assignment), option).replace(changed, 0);
            } catch (BadValue e) {
                findings.add(new Fault(option, "", e.reason(), e.fix()));
            } catch (ModelException e) {
                e.faults().forEach(findings::add);
            }
        }
        return changed;
    }

    private static Overrides parse(String assignment, Location option) {
        int equals = assignment.indexOf('=');
        if (equals < 0 || assignment.substring(equals + 1).isBlank()) {
            throw new BadValue("the value is missing", "write PATH=VALUE, such as mesh.size=0.01");
        }
        if (assignment.substring(equals + 1).strip().startsWith("#")) {
            throw new BadValue("a value that starts with '#' is a comment", "put it in quotes, or write null for none");
        }
        String path = assignment.substring(0, equals).strip().replace('[', '.').replace("]", "");
        List<String> steps = List.of(path.split("\\.", -1));
        if (steps.contains("") || steps.size() > MAX_STEPS) {
            throw new BadValue(Words.quote(path) + " is not a path", "join keys by single dots, such as mesh.size");
        }
        return new Overrides(option, steps, YamlSyntax.parseOption(assignment.substring(equals + 1), option));
    }

    /** A copy of the node that the first {@code depth} steps lead to; an alias of it elsewhere keeps its value. */
    private Node replace(Node node, int depth) {
        if (depth == steps.size()) {
            return value;
        } else if (node instanceof Node.Sequence sequence) {
            return replaceItem(sequence, depth);
        } else if (node instanceof Node.Mapping mapping) {
            return replaceEntry(mapping, depth);
        } else if (node instanceof Node.Empty) {
            return replaceEntry(new Node.Mapping(option, List.of()), depth);
        }
        throw new BadValue(
                pathOf(depth) + " is a single value and has no part " + Words.quote(steps.get(depth)),
                "set " + pathOf(depth) + " itself");
    }

    private Node replaceEntry(Node.Mapping mapping, int depth) {
        String key = steps.get(depth);
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        List<String> keys = entries.stream().map(Node.Entry::key).toList();
        int index = keys.indexOf(key);
        if (index >= 0) {
            Node.Entry old = entries.get(index);
            Location location = depth == steps.size() - 1 ? option : old.location();
            entries.set(index, new Node.Entry(key, location, replace(old.value(), depth + 1)));
        } else if (pathOf(depth).equals("parameters")) {
            throw new BadValue(
                    "the model has no parameter " + Words.quote(key),
                    keys.isEmpty() ? "it has none at all" : Words.suggest(key, keys));
        } else {
            entries.add(new Node.Entry(key, option, replace(new Node.Empty(option), depth + 1)));
        }
        return new Node.Mapping(mapping.location(), entries);
    }

    /** An item is chosen by its name or else by its index; the index after the last appends, and null removes. */
    private Node replaceItem(Node.Sequence sequence, int depth) {
        String step = steps.get(depth);
        List<Node> items = new ArrayList<>(sequence.items());
        List<String> names = items.stream().map(Overrides::nameOf).toList();
        int index = names.contains(step) || !step.matches("\\d{1,9}") ? names.indexOf(step) : Integer.parseInt(step);
        boolean last = depth == steps.size() - 1;
        if (last && index == items.size()) {
            items.add(value);
        } else if (index < 0 || index >= items.size()) {
            throw new BadValue(
                    pathOf(depth) + " has no item " + Words.quote(step),
                    Words.closest(step, names)
                            .map(Words::didYouMean)
                            .orElse("give an item's name, or its index counted from 0; there are " + items.size()));
        } else if (last && value instanceof Node.Empty) {
            items.remove(index);
        } else {
            items.set(index, replace(items.get(index), depth + 1));
        }
        return new Node.Sequence(sequence.location(), items);
    }

    private static String nameOf(Node item) {
        if (item instanceof Node.Mapping mapping) {
            for (Node.Entry entry : mapping.entries()) {
                if (entry.key().equals("name") && entry.value() instanceof Node.Scalar name) {
                    return name.text();
                }
            }
        }
        return "";
    }

    private String pathOf(int depth) {
        return String.join(".", steps.subList(0, depth));
    }
}

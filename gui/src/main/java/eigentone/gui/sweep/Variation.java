package eigentone.gui.sweep;

import eigentone.gui.document.Revision;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One quantity that a sweep varies in even steps, as typed. */
record Variation(String name, String from, String to, String points) {
    private static final String POINTS = "9";
    private static final Pattern QUANTITY = Pattern.compile("([-+]?[\\d.]+(?:[eE][-+]?\\d+)?) ?(\\p{L}\\S*)");

    /** What a model offers: its parameters, and the settings that are often studied. */
    static List<String> names(YamlText yaml) {
        List<String> names = new ArrayList<>(yaml.keys("parameters"));
        if (yaml.has("rotation") && !names.contains("rpm")) {
            names.add(0, "rpm");
        }
        if (yaml.has("mesh.size")) {
            names.add("mesh.size");
        }
        return names;
    }

    /** Where the model holds the quantity of a name. */
    static String path(YamlText yaml, String name) {
        return yaml.has("parameters." + name) ? "parameters." + name : name.equals("rpm") ? "rotation.rpm" : name;
    }

    /** From half to one and a half times the present value, in the unit in which that is written; a speed from rest. */
    static Variation around(Revision revision, String name) {
        String written = revision.yaml().text(path(revision.yaml(), name));
        Matcher quantity = QUANTITY.matcher(written);
        String unit = quantity.matches() && !Values.isNumber(written) ? quantity.group(2) : revision.unitOf(written);
        double value = revision.evaluate(written, unit);
        if (Double.isNaN(value) || value == 0) {
            return new Variation(name, "0", "1", POINTS);
        }
        double reach = name.equals("rpm") ? 1 : 0.5;
        return new Variation(
                name,
                (Values.number(value * (1 - reach), 4) + " " + unit).strip(),
                (Values.number(value * (1 + reach), 4) + " " + unit).strip(),
                POINTS);
    }

    /** As {@code --vary} takes it, with expressions over the parameters worked out. */
    String argument(Revision revision) {
        return name + "=" + literal(revision, from) + ":" + literal(revision, to) + ":" + literal(revision, points);
    }

    private static String literal(Revision revision, String text) {
        double value = revision.evaluate(text, revision.unitOf(text));
        boolean plain = Values.isNumber(text) || QUANTITY.matcher(text).matches();
        return plain || Double.isNaN(value) ? text : (Values.number(value) + " " + revision.unitOf(text)).strip();
    }
}

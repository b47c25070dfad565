package eigentone.gui.document;

import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The parts of a model as the user knows them: what they are called, and to which of them a path belongs. */
public final class Parts {
    /** The selection that stands for the model as a whole. */
    public static final String MODEL = "model";

    public static final String VOID = "void";

    /** The keys that give a region or a tube its shape. */
    public static final List<String> SHAPES = List.of("rectangle", "circle", "ellipse", "polygon", "drawing", "group");

    private static final Set<String> GROUPS = Set.of("materials", "regions", "tubes", "boundaries");
    private static final Set<String> SECTIONS =
            Set.of("parameters", "rotation", "mesh", "modes", "solver", "superelement", "response", "sweep");

    private Parts() {}

    /** The part whose properties hold a path: {@code regions.1} for {@code regions.1.circle.radius}. */
    public static String owner(YamlText yaml, String path) {
        String top = group(path);
        if (GROUPS.contains(top)) {
            return members(yaml, top).stream()
                    .filter(member -> path.equals(member) || path.startsWith(member + "."))
                    .reduce((a, b) -> a.length() > b.length() ? a : b)
                    .orElse(top);
        }
        return SECTIONS.contains(top) ? top : top.equals("formulation") ? "solver" : MODEL;
    }

    /** A path's first key. */
    public static String group(String path) {
        return path.contains(".") ? path.substring(0, path.indexOf('.')) : path;
    }

    /** What follows a path's first key. */
    public static String key(String path) {
        return path.substring(path.indexOf('.') + 1);
    }

    /** The paths of a group's parts. The materials include those that regions take from the library. */
    public static List<String> members(YamlText yaml, String group) {
        Stream<String> keys = yaml.keys(group).stream();
        if (group.equals("materials")) {
            Stream<String> used = members(yaml, "regions").stream().map(region -> yaml.text(region + ".material"));
            keys = Stream.concat(keys, used.filter(name -> !name.isEmpty() && !name.equals(VOID)))
                    .distinct();
        }
        return keys.map(key -> group + "." + key).toList();
    }

    /** A part's name, or the one by which the reader knows it if it has none. */
    public static String name(YamlText yaml, String path) {
        String key = key(path);
        String given = yaml.text(path + ".name");
        if (!path.contains(".")) {
            return Character.toUpperCase(path.charAt(0)) + path.substring(1);
        }
        return switch (group(path)) {
            case "regions" -> given.isEmpty() ? "region-" + key : given;
            case "boundaries" -> given.isEmpty() ? "boundary-" + key : given;
            case "tubes" -> "Tube " + (key.matches("\\d{1,9}") ? String.valueOf(Integer.parseInt(key) + 1) : key);
            default -> key;
        };
    }

    /** The names of a group's parts. */
    public static List<String> names(YamlText yaml, String group) {
        return members(yaml, group).stream().map(path -> name(yaml, path)).toList();
    }

    /** The key of a part's shape; empty if it has none. */
    public static String shape(YamlText yaml, String path) {
        return SHAPES.stream()
                .filter(shape -> yaml.has(path + "." + shape))
                .findFirst()
                .orElse("");
    }

    /** The stem itself, or else the stem with the lowest number from 2 that is free. */
    public static String freeName(String stem, String separator, Predicate<String> taken) {
        String name = stem;
        for (int number = 2; taken.test(name); number++) {
            name = stem + separator + number;
        }
        return name;
    }
}

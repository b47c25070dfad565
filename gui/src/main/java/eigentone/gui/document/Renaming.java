package eigentone.gui.document;

import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Renames a part together with everything that refers to it. A name that is taken is refused. */
public final class Renaming {
    /** The keys whose values are words rather than expressions. */
    private static final Set<String> WORDS = Set.of(
            "title",
            "units",
            "section",
            "formulation",
            "name",
            "material",
            "type",
            "outline",
            "group",
            "drawing",
            "layers",
            "file",
            "method",
            "preconditioner",
            "masters",
            "basis",
            "field",
            "base");

    private Renaming() {}

    /** Renames a region, a boundary, a material or a parameter. */
    public static YamlText rename(YamlText yaml, String path, String name) {
        String group = Parts.group(path);
        String old = Parts.name(yaml, path);
        if (name.isEmpty() || name.equals(old)) {
            return yaml;
        } else if (Parts.names(yaml, group).contains(name) || (group.equals("materials") && name.equals(Parts.VOID))) {
            throw new IllegalStateException("the name “" + name + "” is taken");
        }
        return switch (group) {
            case "regions" ->
                redirect(yaml.set(path + ".name", name), List.of("boundaries", "response.loads"), "outline", old, name);
            case "materials" -> redirect(yaml.rename(path, name), List.of("regions"), "material", old, name);
            case "parameters" -> substitute(yaml.rename(path, name), "", old, name);
            default -> {
                YamlText named = yaml.set(path + ".name", name);
                yield named.text("superelement.masters").equals(old) ? named.set("superelement.masters", name) : named;
            }
        };
    }

    private static YamlText redirect(YamlText yaml, List<String> lists, String key, String old, String name) {
        YamlText result = yaml;
        for (String list : lists) {
            for (String item : Parts.members(yaml, list)) {
                if (yaml.text(item + "." + key).equals(old)) {
                    result = result.set(item + "." + key, name);
                }
            }
        }
        return result;
    }

    private static YamlText substitute(YamlText yaml, String path, String old, String name) {
        // Not within a longer name or a number, not a function, and not the unit after a number.
        Matcher use = Pattern.compile("(?<![\\p{L}\\w.]|\\d )" + Pattern.quote(old) + "(?![\\p{L}\\w]| ?\\()")
                .matcher(yaml.text(path));
        if (use.find()) {
            return yaml.set(path, use.replaceAll(Matcher.quoteReplacement(name)));
        }
        YamlText result = yaml;
        for (String key : yaml.keys(path)) {
            if (!WORDS.contains(key) || path.equals("parameters") || path.equals("materials")) {
                result = substitute(result, path.isEmpty() ? key : path + "." + key, old, name);
            }
        }
        return result;
    }
}

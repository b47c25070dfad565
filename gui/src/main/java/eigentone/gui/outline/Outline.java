package eigentone.gui.outline;

import eigentone.gui.document.Parts;
import eigentone.gui.document.Problem;
import eigentone.gui.document.Revision;
import eigentone.gui.workbench.Study;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.kordamp.ikonli.Ikon;

/** What the model tree shows of one revision. */
final class Outline {
    /**
     * A line of the tree.
     *
     * @param detail a few words that save a look at the properties
     * @param faulty whether it, or a line below it, has a fault
     */
    record Line(String path, String title, String detail, Ikon icon, boolean faulty) {}

    record Branch(Line line, List<Line> children) {}

    private final Revision revision;
    private final YamlText yaml;
    private final Set<String> faulty;

    Outline(Revision revision, List<Problem> problems) {
        this.revision = revision;
        yaml = revision.yaml();
        faulty = problems.stream()
                .filter(Problem::isError)
                .map(problem -> Parts.owner(yaml, problem.fault().path()))
                .collect(Collectors.toSet());
    }

    List<Branch> branches(List<Study> studies) {
        List<Branch> branches = new ArrayList<>();
        branches.add(leaf(Parts.MODEL, text("section", "plane-strain").replace('-', ' ')));
        branches.add(leaf("parameters", count(yaml.size("parameters"))));
        for (String group : List.of("materials", "regions", "tubes", "boundaries")) {
            List<Line> children = Parts.members(yaml, group).stream()
                    .map(path -> line(path, detail(path)))
                    .toList();
            branches.add(new Branch(line(group, count(children.size())), children));
        }
        branches.add(leaf("rotation", yaml.has("rotation.rpm") ? quantity("rotation.rpm", "rpm") : ""));
        branches.add(leaf("mesh", mesh()));
        branches.add(leaf("modes", modes()));
        branches.add(leaf("solver", text("solver.method", "auto")));
        for (Study study : studies) {
            Line line = new Line(study.path(), study.title(), "", study.icon(), faulty.contains(study.path()));
            branches.add(new Branch(line, List.of()));
        }
        return branches;
    }

    private Branch leaf(String path, String detail) {
        return new Branch(line(path, detail), List.of());
    }

    private Line line(String path, String detail) {
        boolean fault = faulty.stream()
                .anyMatch(part -> part.equals(path) || Parts.group(part).equals(path));
        return new Line(path, Parts.name(yaml, path), detail, PartIcons.of(yaml, path), fault);
    }

    private String detail(String path) {
        return switch (Parts.group(path)) {
            case "materials" ->
                !yaml.has(path)
                        ? "library"
                        : yaml.has(path + ".sound_speed") ? "fluid" : yaml.has(path + ".young") ? "solid" : "";
            case "regions" -> yaml.text(path + ".material").equals(Parts.VOID) ? "hole" : yaml.text(path + ".material");
            case "boundaries" -> yaml.text(path + ".type");
            default -> "";
        };
    }

    private String mesh() {
        if (yaml.has("mesh.file")) {
            return "from a file";
        } else if (yaml.has("mesh.accuracy")) {
            return "adaptive";
        } else if (yaml.has("mesh.grid")) {
            return quantity("mesh.grid.0", "") + "× " + quantity("mesh.grid.1", "");
        }
        return yaml.has("mesh.size") ? quantity("mesh.size", revision.units().symbol()) : "automatic";
    }

    private String modes() {
        if (yaml.has("modes.range_hz")) {
            return quantity("modes.range_hz.0", "").strip() + "–" + quantity("modes.range_hz.1", "Hz");
        } else if (yaml.has("modes.near_hz")) {
            return "near " + quantity("modes.near_hz", "Hz");
        }
        return "lowest " + text("modes.count", "10");
    }

    private String quantity(String path, String unit) {
        double value = revision.evaluate(yaml.text(path), unit);
        return Double.isNaN(value) ? yaml.text(path) : Values.number(value, 4) + " " + unit;
    }

    private String text(String path, String byDefault) {
        return yaml.has(path) ? yaml.text(path) : byDefault;
    }

    private static String count(int count) {
        return count == 0 ? "" : Integer.toString(count);
    }
}

package eigentone.gui.sketch;

import eigentone.gui.yaml.YamlText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One edit of a model's text in the making: the text so far, what to select afterwards, and what to tell the user. */
public final class Editor {
    private final Plan plan;
    private final Map<String, Set<String>> names = new HashMap<>();
    private YamlText yaml;
    private Optional<List<String>> selection = Optional.empty();
    private String notice = "";

    /** The plan is that of the text. */
    public Editor(Plan plan, YamlText yaml) {
        this.plan = plan;
        this.yaml = yaml;
    }

    public YamlText yaml() {
        return yaml;
    }

    /** Empty to leave the selection alone. */
    public Optional<List<String>> selection() {
        return selection;
    }

    /** What the user might not expect, or an empty string. */
    public String notice() {
        return notice;
    }

    Plan plan() {
        return plan;
    }

    Sketch sketch() {
        return plan.sketch();
    }

    void select(List<String> paths) {
        selection = Optional.of(List.copyOf(paths));
    }

    /** The first notice stays. */
    void tell(String sentence) {
        notice = notice.isEmpty() ? sentence : notice;
    }

    public void set(String path, Object value) {
        yaml = yaml.set(path, value);
    }

    void setAll(Map<String, Object> values) {
        yaml = yaml.setAll(values);
    }

    void rename(String path, String key) {
        yaml = yaml.rename(path, key);
    }

    void insert(String list, int index, Object value) {
        yaml = yaml.insert(list, index, value);
    }

    void move(String list, int from, int to) {
        yaml = yaml.move(list, from, to);
    }

    /** Appends to a list, and gives the new items' paths. */
    List<String> addAll(String list, List<?> values) {
        List<String> paths = new ArrayList<>();
        int size = yaml.size(list);
        for (int i = 0; i < values.size(); i++) {
            paths.add(list + "." + (size + i));
        }
        yaml = values.isEmpty() ? yaml : yaml.addAll(list, values);
        return paths;
    }

    void removeAll(Collection<String> paths) {
        yaml = yaml.removeAll(paths);
    }

    /** A changeable copy of the keys and values at a path. */
    Map<String, Object> copyOf(String path) {
        Map<String, Object> copy = new LinkedHashMap<>();
        if (yaml.value(path).orElse("") instanceof Map<?, ?> map) {
            map.forEach((key, value) -> copy.put(key.toString(), value));
        }
        return copy;
    }

    /** A name that no item of a list has, nor was given before: {@code water}, then {@code water-2}. */
    String freshName(String list, String like) {
        Set<String> taken = names.computeIfAbsent(
                list,
                key -> yaml.keys(list).stream()
                        .map(index -> yaml.text(list + "." + index + ".name"))
                        .collect(Collectors.toCollection(HashSet::new)));
        String stem = like.replaceFirst("(?<=.)-\\d+$", "");
        String name = like;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    /** Writes down the names that regions have by their places alone, before those change under what refers to them. */
    void fixNames() {
        for (Part part : sketch().parts()) {
            if (sketch().markings().stream()
                    .anyMatch(marking -> marking.outline().equals(part.name()))) {
                fixName(part);
            }
        }
    }

    void fixName(Part region) {
        if (region.list().equals(Part.REGIONS)
                && yaml.text(region.path() + ".name").isEmpty()) {
            set(region.path() + ".name", region.name());
        }
    }
}

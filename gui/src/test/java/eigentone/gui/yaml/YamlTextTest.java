package eigentone.gui.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class YamlTextTest {
    private static final String BLOCK = """
            # A box 🙂
            format: 1
            materials:
              steel 1.43:   # stainless
                young: 2e11
                density: '7800'
            regions:
            # the wall
            - name: box   # outer
              rectangle:
                - - 0
                  - 0
                - [1, max(a, b)]
            - {name: water, size: 2}  # inner
            mesh:
            modes: {count: 3}
            """;
    private static final String JSON = """
            {
            \t"format": 1,
            \t"regions": [
            \t\t{"name": "a", "rectangle": [[0, 0], [1, 1]]},
            \t\t{"name": "b"}
            \t],
            \t"modes": {"count":3}
            }
            """;
    private static final String FLOW = """
            title: |
              two
              lines
            regions: [ a, # first
              [1, 2,],
              {x: 1, y: , z: [3]} # last
              ]
            tubes:
              -
                mass: 1
              - []""";

    @Test
    void readsExpressionsAndKeysWithDots() {
        YamlText yaml = YamlText.of(BLOCK);
        assertThat(yaml.text("regions.0.rectangle.1.1")).isEqualTo("max(a, b)");
        assertThat(yaml.text("materials.steel 1.43.density")).isEqualTo("7800");
        assertThat(yaml.has("mesh")).isFalse();
    }

    @Test
    void changesOnlyWhatDiffers() {
        YamlText yaml = YamlText.of(BLOCK)
                .set("regions.0.rectangle", List.of(List.of(0, 0.1 + 0.2), List.of(1, "max(a, b)")))
                .set("materials.steel 1.43", Values.map("young", 2.1e11, "density", 7800));
        assertThat(yaml.source())
                .isEqualTo(BLOCK.replace("      - 0", "      - 0.3").replace("2e11", "2.1e11"));
    }

    @Test
    void commentsMoveWithTheirItems() {
        assertThat(YamlText.of(BLOCK).move("regions", 0, 1).source())
                .contains("regions:\n- {name: water, size: 2}  # inner\n# the wall\n- name: box   # outer\n");
    }

    @Test
    void growsAModelFromNothingInTheUsualOrder() {
        YamlText yaml = YamlText.of("# new\n")
                .set("modes.count", 4)
                .add("regions", Values.map("name", "a: b", "size", "min(a, 2)"))
                .set("format", 1)
                .set("parameters.a", "-b / 2")
                .add("regions", Values.map("name", "null"))
                .set("mesh.size", 1)
                .remove("mesh.size");
        assertThat(yaml.source()).isEqualTo("""
                        # new
                        format: 1
                        parameters:
                          a: -b / 2
                        regions:
                          - {name: "a: b", size: "min(a, 2)"}
                          - {name: "null"}
                        modes: {count: 4}
                        """);
    }

    @Test
    void jsonStaysJson() {
        String source = YamlText.of(JSON)
                .set("mesh.size", "a/2")
                .remove("regions.1")
                .set("solver.certify", true)
                .source();
        assertThat(source)
                .isEqualTo(JSON.replace("},\n\t\t{\"name\": \"b\"}", "}")
                        .replace(
                                "\t\"modes\": {\"count\":3}",
                                "\t\"mesh\": {\"size\": \"a/2\"},\n\t\"modes\": {\"count\":3},\n"
                                        + "\t\"solver\": {\"certify\": true}"));
    }

    @Test
    void aliasesFollowTheirAnchorButNotTheReverse() {
        YamlText yaml = YamlText.of("tubes:\n  - &t {mass: &m 1, at: [0, 0]}\n  - *t\n  - {<<: *t, k: *m}\n");
        assertThat(yaml.set("tubes.0.mass", 2).text("tubes.2.k")).isEqualTo("2");
        YamlText own = yaml.set("tubes.1.mass", 3).set("tubes.2.at.1", 4);
        assertThat(own.source()).contains("&t {mass: &m 1, at: [0, 0]}", "{mass: 3, at: [0, 0]}", "at: [0, 4]");
        assertThat(yaml.remove("tubes.0").text("tubes.1.mass")).isEqualTo("1");
        assertThat(yaml.move("tubes", 0, 2).text("tubes.0.mass")).isEqualTo("1");
        assertThat(yaml.remove("tubes.2.mass").keys("tubes.2")).containsExactly("k", "at");
    }

    @Test
    void batchesEqualTheirSingleEdits() {
        for (String source : List.of(BLOCK, JSON, FLOW)) {
            YamlText yaml = YamlText.of(source);
            YamlText longer = yaml.addAll("regions", List.of("p", List.of(1), "q"));
            assertThat(longer.source())
                    .isEqualTo(yaml.add("regions", "p")
                            .add("regions", List.of(1))
                            .add("regions", "q")
                            .source());
            assertThat(longer.removeAll(List.of("regions.0", "regions.3", "regions.2"))
                            .source())
                    .isEqualTo(longer.remove("regions.3")
                            .remove("regions.2")
                            .remove("regions.0")
                            .source());
            assertThat(longer.setAll(Values.map("regions.0", 1, "mesh.size", 2, "regions.3", 3))
                            .source())
                    .isEqualTo(longer.set("regions.0", 1)
                            .set("mesh.size", 2)
                            .set("regions.3", 3)
                            .source());
        }
    }

    @Test
    void brokenTextRefusesEdits() {
        assertThatIllegalStateException().isThrownBy(() -> YamlText.of("a: [").set("b", 1));
    }

    /** The same edits are made to plain lists and maps, and the library's own loader reads the text. */
    @ParameterizedTest
    @ValueSource(strings = {BLOCK, JSON, FLOW})
    void randomEditsAgreeWithThoseOfATree(String start) {
        Random random = new Random(start.length());
        for (int round = 0; round < 60; round++) {
            YamlText yaml = YamlText.of(start.replace("max(a, b)", "b"));
            Object tree = loaded(yaml);
            for (int step = 0; step < 8; step++) {
                String before = yaml.source();
                yaml = editBoth(yaml, tree, "", random);
                assertThat(loaded(yaml)).as("%s\nbecame\n%s", before, yaml).isEqualTo(tree);
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static YamlText editBoth(YamlText yaml, Object node, String path, Random random) {
        List<String> keys = yaml.keys(path);
        int index = random.nextInt(Math.max(1, keys.size()));
        String key = keys.isEmpty() ? "" : keys.get(index);
        String inner = path.isEmpty() ? key : path + "." + key;
        Object value =
                strings(List.of("x-1", List.of("1", "a, b"), Map.of("k", "# v")).get(random.nextInt(3)));
        Object child = keys.isEmpty() ? "" : node instanceof List<?> l ? l.get(index) : ((Map<?, ?>) node).get(key);
        if (!(child instanceof String) && random.nextInt(4) > 0) {
            return editBoth(yaml, child, inner, random);
        }
        int choice = keys.isEmpty()
                ? 0
                : random.nextInt(
                        keys.size() == 1 && (path.isEmpty() || yaml.keys("").contains(path)) ? 2 : 4);
        if (node instanceof List<?>) {
            List<Object> list = (List<Object>) node;
            int to = random.nextInt(list.size() + (choice == 0 ? 1 : 0));
            switch (choice) {
                case 0 -> list.add(to, value);
                case 1 -> list.set(index, value);
                case 2 -> list.remove(index);
                default -> list.add(to, list.remove(index));
            }
            return switch (choice) {
                case 0 -> yaml.insert(path, to, value);
                case 1 -> yaml.set(inner, value);
                case 2 -> yaml.remove(inner);
                default -> yaml.move(path, index, to);
            };
        }
        Map<String, Object> map = (Map<String, Object>) node;
        String fresh = "new." + random.nextInt(1_000_000);
        switch (choice) {
            case 0 -> map.put(fresh, value);
            case 1 -> map.put(key, value);
            case 2 -> map.remove(key);
            default -> map.put(fresh, map.remove(key));
        }
        return switch (choice) {
            case 0 -> yaml.put(path, fresh, value);
            case 1 -> yaml.set(inner, value);
            case 2 -> yaml.remove(inner);
            default -> yaml.rename(inner, fresh);
        };
    }

    private static Object loaded(YamlText yaml) {
        String text = yaml.source().replace('\t', ' ').replace("2e11", "2");
        return strings(new Load(LoadSettings.builder().build()).loadFromString(text));
    }

    private static Object strings(Object value) {
        if (value instanceof List<?> list) {
            return new ArrayList<>(list.stream().map(YamlTextTest::strings).toList());
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Object> copy = Values.map();
            map.forEach((key, member) -> copy.put(key.toString(), strings(member)));
            return copy;
        }
        return value == null ? "" : value.toString().strip();
    }
}

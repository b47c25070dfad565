package eigentone.fem.reader;

import static eigentone.fem.Models.faults;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import eigentone.fem.Models;
import eigentone.fem.model.Fault;
import eigentone.fem.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The schema for editors says what the reader does. */
class SchemaTest {

    private static final String STRANGER = "zzzzzzzz";

    private static JsonNode root;
    private static Schema schema;

    @BeforeAll
    static void readTheSchema() throws IOException {
        String text = Files.readString(Path.of("../docs/model.schema.json"));
        root = new ObjectMapper().readTree(text);
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(text);
    }

    @Test
    void acceptsTheSamplesAndTheTemplates() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../samples/models"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                        .as(file.toString())
                        .isEmpty();
            }
        }
        assertThat(Template.all())
                .allSatisfy(template -> assertThat(schema.validate(template.generate(Map.of()), InputFormat.YAML))
                        .isEmpty());
        assertThat(schema.validate(Models.BOX.replace("sound_speed", "sound_sped"), InputFormat.YAML))
                .hasSize(1);
    }

    /** Given a word that it does not know, the reader lists those that it does. */
    @Test
    void hasExactlyTheReadersKeysAndChoices() {
        List<String> visited = new ArrayList<>();
        compare(root, "%s", visited);
        assertThat(visited).hasSizeGreaterThan(20);
    }

    /** {@code place} is a model with {@code %s} where the node's value stands. */
    private static void compare(JsonNode node, String place, List<String> visited) {
        if (node.has("$ref")) {
            compare(root.at(node.get("$ref").asText().substring(1)), place, visited);
        } else if (node.has("enum")) {
            assertThat(offered(place.formatted(STRANGER), visited))
                    .containsExactlyInAnyOrderElementsOf(
                            node.get("enum").valueStream().map(JsonNode::asText).toList());
        } else if (node.has("properties")) {
            assertThat(offered(place.formatted("{" + STRANGER + ": 1}"), visited))
                    .containsExactlyInAnyOrderElementsOf(node.get("properties")
                            .propertyStream()
                            .map(Map.Entry::getKey)
                            .toList());
            node.get("properties")
                    .forEachEntry((key, child) ->
                            compare(child, place.formatted("{" + siblings(key) + key + ": %s}"), visited));
        } else if (node.has("items")) {
            compare(node.get("items"), place.formatted("[%s]"), visited);
        } else if (node.path("additionalProperties").isObject()) {
            compare(node.get("additionalProperties"), place.formatted("{a: %s}"), visited);
        }
    }

    /** What must stand beside a key for it to be read. */
    private static String siblings(String key) {
        return key.equals("relaxation") ? "young: 1, " : "";
    }

    private static List<String> offered(String model, List<String> visited) {
        visited.add(model);
        Fault fault = faults(() -> ModelReader.parse(model, "probe")).stream()
                .filter(found -> found.cause().contains(STRANGER))
                .findAny()
                .orElseThrow(() -> new AssertionError(model));
        return List.of(fault.fix().replaceFirst("^(the keys here are|use) ", "").split(", | or "));
    }
}

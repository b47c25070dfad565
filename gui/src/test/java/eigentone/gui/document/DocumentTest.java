package eigentone.gui.document;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    private static final String PIPE = """
            title: r and wall
            units: mm
            parameters: {r: 100, wall: r / 10, r2: 5 mm, min: 1}
            materials:
              r: {density: 1000, sound_speed: 1500}  # called like a parameter
            regions:
              - {material: steel, circle: {center: [0, 0], radius: "min(r, 2*r) + wall"}}
              - {name: bore, material: r, circle: {center: [r2, min], radius: r}}
            boundaries:
              - {name: sleeve, type: clamped, outline: region-0}
            """;

    private final Document document = new Document();
    private final List<String> refusals = new ArrayList<>();

    @BeforeEach
    void load() {
        document.onRefusal(refusals::add);
        document.load(PIPE, Optional.empty());
    }

    @Test
    void readsADrawingAgainOnlyWhenItsFileChanges(@TempDir Path folder) throws IOException {
        String tags = "0 SECTION 2 ENTITIES 0 CIRCLE 10 0 20 0 40 3 0 ENDSEC".replace(' ', '\n');
        Path drawing = Files.writeString(folder.resolve("disc.dxf"), tags);
        document.load("regions: [{material: air, drawing: disc.dxf}]\n", Optional.of(folder.resolve("disc.yaml")));

        // A change that leaves the file's size and date shows only if the file is read.
        FileTime date = Files.getLastModifiedTime(drawing);
        Files.setLastModifiedTime(Files.writeString(drawing, tags.replace("3", "4")), date);
        document.edit("Title", yaml -> yaml.set("title", "one"));
        assertThat(firstShape()).isEqualTo(new Shape.Circle(new Point(0, 0), 3));

        Files.setLastModifiedTime(drawing, FileTime.fromMillis(date.toMillis() + 5000));
        document.edit("Title", yaml -> yaml.set("title", "two"));
        assertThat(firstShape()).isEqualTo(new Shape.Circle(new Point(0, 0), 4));
    }

    private Shape firstShape() {
        return document.revision().model().orElseThrow().regions().get(0).shape();
    }

    @Test
    void aNewModelHasNoProblems() {
        document.load(Document.BLANK, Optional.empty());
        assertThat(document.problems()).isEmpty();
        assertThat(document.revision().model()).isEmpty();
    }

    @Test
    void namesTheCulpritAndStillEvaluatesThroughAFault() {
        document.edit("Spoil", yaml -> yaml.set("regions.1.circle.radius", "-r"));
        assertThat(document.revision().model()).isEmpty();
        String path = document.problems().get(0).fault().path();
        assertThat(Parts.owner(document.yaml(), path)).isEqualTo("regions.1");
        assertThat(document.revision().evaluate("wall + 1 cm")).isEqualTo(20);
    }

    @Test
    void undoRestoresTextSelectionAndTheSavedState() {
        document.select("regions.1");
        document.edit("Delete", yaml -> yaml.remove("regions.1").remove("materials.r"));
        String deleted = document.yaml().source();
        assertThat(document.selection()).isEmpty();
        assertThat(document.modifiedProperty().get()).isTrue();
        document.undo();
        assertThat(document.yaml().source()).isEqualTo(PIPE);
        assertThat(document.selection()).containsExactly("regions.1");
        assertThat(document.modifiedProperty().get()).isFalse();
        document.redo();
        assertThat(document.yaml().source()).isEqualTo(deleted);
    }

    @Test
    void aGestureIsOneStep() {
        for (int r = 101; r < 105; r++) {
            int value = r;
            document.edit("Drag", "drag", yaml -> yaml.set("parameters.r", value));
        }
        document.undo();
        assertThat(document.yaml().source()).isEqualTo(PIPE);
    }

    @Test
    void reportsLastForOneRevision() {
        document.report("geometry", List.of(Problem.warning("regions.0", "hidden")));
        assertThat(document.problems()).hasSize(1);
        document.edit("Title", yaml -> yaml.set("title", "other"));
        assertThat(document.problems()).isEmpty();
    }

    @Test
    void renamingTakesTheReferencesAlong() {
        document.edit("Rename", yaml -> Renaming.rename(yaml, "parameters.r", "radius"));
        document.edit("Rename", yaml -> Renaming.rename(yaml, "parameters.min", "y"));
        document.edit("Rename", yaml -> Renaming.rename(yaml, "materials.r", "oil 1.5"));
        document.edit("Rename", yaml -> Renaming.rename(yaml, "regions.0", "pipe"));
        assertThat(document.yaml().source()).isEqualTo("""
                title: r and wall
                units: mm
                parameters: {radius: 100, wall: radius / 10, r2: 5 mm, y: 1}
                materials:
                  oil 1.5: {density: 1000, sound_speed: 1500}  # called like a parameter
                regions:
                  - {material: steel, circle: {center: [0, 0], radius: "min(radius, 2*radius) + wall"}, name: pipe}
                  - {name: bore, material: oil 1.5, circle: {center: [r2, y], radius: radius}}
                boundaries:
                  - {name: sleeve, type: clamped, outline: pipe}
                """);
        assertThat(document.problems()).isEmpty();
    }

    @Test
    void saysWhyAnEditIsRefused() {
        assertThat(document.edit("Rename", yaml -> Renaming.rename(yaml, "regions.0", "bore")))
                .isFalse();
        document.editSource("regions: [", null);
        assertThat(document.edit("Title", yaml -> yaml.set("title", "x"))).isFalse();
        assertThat(refusals)
                .containsExactly(
                        "Rename is not possible: the name “bore” is taken",
                        "Title is not possible: the source is not valid YAML");
    }
}

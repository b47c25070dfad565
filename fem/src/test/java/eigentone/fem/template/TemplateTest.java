package eigentone.fem.template;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.run.Execution;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {

    @Test
    void everyChoiceOfEveryTemplateGivesAModelWithoutWarnings() {
        for (Template template : Template.all()) {
            for (Template.Option option : template.options()) {
                for (String choice : option.choices()) {
                    Model model = ModelReader.parse(template.generate(Map.of(option.name(), choice)), "made");
                    assertThat(model.source().warnings())
                            .as(template.name() + " " + choice)
                            .isEmpty();
                }
            }
            Model model = ModelReader.parse(template.generate(Map.of()), "made", "mesh.size=1");
            assertThat(Meshing.forViewing(model, Execution.DEFAULT).warnings())
                    .as(template.name())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"square, 4", "staggered, 6"})
    void neighbouringTubesAreOnePitchApart(String layout, int neighbours) {
        Model model = ModelReader.parse(
                Template.named("tube-bundle").generate(Map.of("layout", layout, "columns", "4", "pitch", "40 mm")),
                "made");
        List<Point> centres = model.tubes().stream()
                .map(tube -> ((Shape.Circle) tube.shape()).center())
                .toList();
        assertThat(centres).hasSize(12);
        assertThat(centres.stream().map(centres.get(5)::distance).filter(distance -> distance > 0 && distance < 0.05))
                .hasSize(neighbours)
                .allMatch(distance -> Math.abs(distance - 0.04) < 1e-12);
    }
}

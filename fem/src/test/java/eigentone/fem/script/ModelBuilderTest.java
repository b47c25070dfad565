package eigentone.fem.script;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.model.Condition;
import eigentone.fem.model.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelBuilderTest {

    @Test
    void buildsWhatTheFileSays() {
        Model built = new ModelBuilder()
                .title("Steel box with water")
                .solid("steel", 2e11, 0.3, 7800)
                .fluid("water", 1000, 1430)
                .region("box", "steel", Outline.rectangle(-0.125, -0.125, 1.125, 1.125))
                .region("filling", "water", Outline.rectangle(0, 0, 1, 1))
                .boundary("base", Condition.Plain.CLAMPED, -0.125, -0.125, 1.125, -0.125)
                .meshSize(0.125)
                .band(0, 100)
                .lowest(4)
                .build();
        assertThat(built).usingRecursiveComparison().ignoringFields("source").isEqualTo(read(BOX));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a: b # c", "null", "[1, 2", "*star", "it's \"so\"", "é²"})
    void aNameStaysText(String name) {
        Outline dome = Outline.from(-1, 0).to(1, 0).via(0, 1).close();
        Model model = new ModelBuilder()
                .title(name)
                .region(name, "air", dome)
                .boundary(name, new Condition.Absorbing(1, 2), name)
                .build();
        assertThat(List.of(
                        model.title(),
                        model.regions().get(0).name(),
                        model.boundaries().get(0).name()))
                .containsOnly(name);
        assertThat(model.boundaries().get(0).condition()).isEqualTo(new Condition.Absorbing(1, 2));
    }

    @Test
    void aFaultNamesItsPath() {
        ModelBuilder builder = new ModelBuilder()
                .region("disc", "steel", Outline.circle(0, 0, 1))
                .set("rotation.rpm", "2 kg");
        assertThat(onlyFault(builder::build)).contains("rotation.rpm", "is a mass");
    }
}

package eigentone.fem.reader;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {

    private final Expressions inMillimetres =
            Expressions.over(Map.of("wall", "1.5 cm", "bore", "100", "m", "4", "bad", "1 +"), LengthUnit.MILLIMETRE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            210 GPa               | Pa      | 210e9
            210e3 N/mm^2          | Pa      | 210e9
            30e6 psi              | Pa      | 2.068427188e11
            7.85 g/cm³            | kg/m^3  | 7850
            7.85e-9 t/mm3         | kg/m^3  | 7850
            1.48 km/s             | m/s     | 1480
            2kHz                  | Hz      | 2000
            100 rad/s             | Hz      | 15.91549431
            25 Hz                 | rpm     | 1500
            0.2 kN s/m^3          | N s/m^3 | 200
            200 Pa·s/m            | N s/m^3 | 200
            2 %                   | ''      | 0.02
            sin(30 deg)           | ''      | 0.5
            1 in                  | mm      | 25.4
            (1 + 1/2) in          | mm      | 38.1
            bore + wall           | mm      | 115
            15 mm/2 - 1           | mm      | 6.5
            5 mm*m                | mm      | 20
            sqrt(20^2 + wall^2)   | mm      | 25
            max(wall, 20)         | mm      | 20
            wall/(5 mm)           | ''      | 3
            340 m/s / (2*wall)    | Hz      | 11333.333333
            """)
    void convertsToTheUnitOfThePlace(String text, String unit, double value) {
        assertThat(inMillimetres.evaluate(text, unit)).isCloseTo(value, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            15 mm        | Pa | is a length, but a pressure belongs here
            wall*wall    | mm | is an area, but a length belongs here
            wall         | '' | but a pure number belongs here
            wall + 2 kHz | mm | a length cannot be added to or compared with a frequency
            sin(wall)    | '' | must be a pure number
            210 mPa      | Pa | its case matters: MPa
            2*bad        | mm | a parameter that is at fault
            """)
    void refusesTheWrongDimension(String text, String unit, String reason) {
        assertThatThrownBy(() -> inMillimetres.evaluate(text, unit)).hasMessageContaining(reason);
    }

    @Test
    void aModelWithUnitsEqualsTheOneInSi() {
        Model written = read(BOX, "parameters.wall=125 mm", "materials.steel.young=200 GPa", "mesh.size=12.5 cm");
        assertThat(written.regions()).isEqualTo(read(BOX).regions());
        assertThat(written.mesh()).isEqualTo(read(BOX).mesh());
        assertThat(onlyFault(() -> read(BOX, "materials.water.density=1 bar")))
                .contains("materials.water.density", "a density belongs here");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            steel.young=210000     | MPa
            steel.young=210        | GPa
            steel.density=7.85     | g/cm^3
            steel.density=7.85e-9  | t/mm^3
            water.density=1        | g/cm^3
            water.sound_speed=1.48 | km/s
            """)
    void warnsOfAUnitSlip(String assignment, String meant) {
        assertThat(read(BOX, "materials." + assignment).source().warnings())
                .singleElement()
                .asString()
                .contains("if it is in " + meant);
        assertThat(read(BOX, "materials." + assignment + " " + meant).source().warnings())
                .isEmpty();
    }

    @Test
    void theLibraryServesNamesThatTheModelLacks() {
        Model model = read(BOX, "regions.box.material=aluminium");
        assertThat(model.materials()).extracting(Material::density).containsExactly(2700.0, 1000.0);
        assertThat(read(BOX, "materials=null").materials())
                .extracting(Material::density)
                .containsExactly(7850.0, 998.2);
    }

    @ParameterizedTest
    @CsvSource({"air, 0.0289647, 1.4", "helium, 0.0040026, 1.66667", "nitrogen, 0.0280134, 1.4"})
    void theLibrarysGasesAreIdeal(String name, double molarMass, double gamma) {
        Material.Fluid gas =
                (Material.Fluid) MaterialLibrary.find(name).orElseThrow().material();
        double density = 101_325 * molarMass / (8.314463 * 293.15);
        assertThat(gas.density()).isCloseTo(density, withinPercentage(0.05));
        assertThat(gas.soundSpeed()).isCloseTo(Math.sqrt(gamma * 101_325 / density), withinPercentage(0.05));
    }
}

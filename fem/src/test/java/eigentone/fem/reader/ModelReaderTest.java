package eigentone.fem.reader;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.model.Condition;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Location;
import eigentone.fem.model.Material;
import eigentone.fem.model.MeshSettings;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.model.Tube;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelReaderTest {
    @Test
    void convertsLengthsAndNothingElse() {
        Model model = read("""
                units: cm
                parameters: {outer: 2*inner, inner: 25}
                materials: {water: {density: 1000, sound_speed: 1480}}
                regions:
                  - {name: duct, material: water, circle: {center: [0, 100], radius: max(outer, inner)}, size: 25}
                  - {name: gap, material: void, polygon: [[0, 0], {via: [25, 25]}, [0, 50], [0, 0]]}
                tubes: [{ellipse: {center: [0, 100], semi_axes: [inner, 12.5]}, mass: 3, stiffness: 2e8}]
                boundaries: [{type: spring, stiffness: 1e9, outline: duct}]
                mesh: {size: 50, order: 1}
                modes: {near_hz: 100, count: 3}
                """);
        assertThat(model.units()).isEqualTo(LengthUnit.CENTIMETRE);
        assertThat(model.regions().get(0).shape()).isEqualTo(new Shape.Circle(new Point(0, 1), 0.5));
        assertThat(model.regions().get(0).size()).hasValue(0.25);
        assertThat(model.regions().get(0).material()).isEqualTo(new Material.Fluid("water", 1000, 1480, 0));
        assertThat(model.regions().get(1).material()).isNull();
        assertThat(model.regions().get(1).shape())
                .isEqualTo(new Shape.Polygon(List.of(
                        new Shape.Side(new Point(0, 0), new Point(0.25, 0.25)),
                        new Shape.Side(new Point(0, 0.5), null))));
        assertThat(model.tubes()).containsExactly(new Tube(new Shape.Ellipse(new Point(0, 1), 0.25, 0.125), 3, 2e8));
        assertThat(model.boundaries().get(0).condition()).isEqualTo(new Condition.Spring(1e9));
        assertThat(model.mesh().size()).hasValue(0.5);
        assertThat(model.modes()).isEqualTo(new ModeRequest.Near(100, 3));
    }

    @Test
    void readsTabIndentedJsonAndFillsInDefaults() {
        Model model = read("""
                {
                \t"format":1,
                \t"materials":{"air":{"density":1.2,"sound_speed":343}},
                \t"regions":[
                \t\t{"name":"a\\/b","material":"air","rectangle":[[0,0],[2,"1/2"]]}
                \t]
                }
                """);
        assertThat(model.regions().get(0).name()).isEqualTo("a/b");
        assertThat(model.regions().get(0).shape()).isEqualTo(new Shape.Rectangle(new Point(0, 0), new Point(2, 0.5)));
        assertThat(model.modes()).isEqualTo(new ModeRequest.Lowest(10));
        assertThat(model.mesh()).isEqualTo(MeshSettings.DEFAULT);
        assertThat(model.solver()).isEqualTo(SolverSettings.DEFAULT);
    }

    @Test
    void followsAliasesAndMergeKeys() {
        Model model = read(BOX.replace("water: {", "fresh: &fresh {density: 1, sound_speed: 2}\n  water: {<<: *fresh, ")
                .replace(", sound_speed: 1430", ""));
        assertThat(model.regions().get(1).material()).isEqualTo(new Material.Fluid("water", 1000, 2, 0));
    }

    @Test
    void resolvesAChainOfParametersLongerThanTheStack() {
        StringBuilder chain = new StringBuilder("wall: p0/8\n");
        for (int i = 0; i < 10_000; i++) {
            chain.append("  p").append(i).append(": p").append(i + 1).append('\n');
        }
        assertThat(read(BOX.replace("wall: 0.125", chain + "  p10000: 1")).regions())
                .isEqualTo(read(BOX).regions());
    }

    @Test
    void acceptsTheValuesThatAskForNothingNew() {
        Model model = read(
                BOX,
                "solver={estimate_error: false, certify: false, method: lanczos}",
                "formulation=pressure",
                "modes.harmonics=[0]");
        assertThat(model.solver().method()).isEqualTo(SolverSettings.Method.LANCZOS);
    }

    @Test
    void locatesPathsForLaterStages() {
        Model model = read(BOX, "mesh.order=1");
        assertThat(model.fault("mesh.size", "", "").location()).isEqualTo(new Location("model.yaml", 13, 8));
        assertThat(model.fault("boundaries.0", "", "").location().line()).isEqualTo(12);
        assertThat(model.fault("regions.1.size", "", "").location().line()).isEqualTo(10);
        assertThat(model.fault("mesh.order", "", "").location()).isEqualTo(Location.of("--set mesh.order=1"));
        assertThat(model.fault("solver", "", "").location()).isEqualTo(Location.of("model.yaml"));
    }

    @Test
    void setsByIndexAndByNameAndCreatesWhatIsMissing() {
        Model model = read(
                BOX,
                "parameters.wall=0.5",
                "regions.filling.size=0.1",
                "regions.0.size=0.2",
                "solver.tolerance=1e-10",
                "modes={range_hz: [0, 2*50]}",
                "boundaries.base=null",
                "boundaries.0={name: all, type: roller, outline: box}");
        assertThat(((Shape.Rectangle) model.regions().get(0).shape()).corner()).isEqualTo(new Point(-0.5, -0.5));
        assertThat(model.regions().get(0).size()).hasValue(0.2);
        assertThat(model.regions().get(1).size()).hasValue(0.1);
        assertThat(model.solver().tolerance()).isEqualTo(1e-10);
        assertThat(model.modes()).isEqualTo(new ModeRequest.Range(0, 100));
        assertThat(model.boundaries()).singleElement().extracting("name").isEqualTo("all");
    }

    @Test
    void blamesTheOptionForItsFaults() {
        assertThat(onlyFault(() -> read(BOX, "parameters.wal=1")))
                .startsWith("--set parameters.wal=1: ")
                .endsWith("did you mean wall?");
        assertThat(onlyFault(() -> read(BOX, "mesh.size=-1"))).startsWith("--set mesh.size=-1: mesh.size: ");
        assertThat(onlyFault(() -> read(BOX, "mesh.sise=1"))).contains("--set", "did you mean size?");
        assertThat(onlyFault(() -> read(BOX, "regions.7.size=1"))).contains("no item '7'");
        assertThat(onlyFault(() -> read(BOX, "mesh.size"))).contains("PATH=VALUE");
        assertThat(onlyFault(() -> read(BOX, "modes={count: 3"))).contains("--set", "not closed");
        assertThat(onlyFault(() -> read(BOX, "title.x=3"))).contains("single value");
    }
}

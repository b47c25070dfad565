package eigentone.fem;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.run.Execution;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Small models for tests. */
public final class Models {
    public static final String BOX = """
            format: 1
            title: Steel box with water
            parameters:
              wall: 0.125
            materials:
              steel: {young: 2e11, poisson: 0.3, density: 7800}
              water: {density: 1000, sound_speed: 1430}
            regions:
              - {name: box, material: steel, rectangle: [[-wall, -wall], [1 + wall, 1 + wall]]}
              - {name: filling, material: water, rectangle: [[0, 0], [1, 1]]}
            boundaries:
              - {name: base, type: clamped, segment: [[-wall, -wall], [1 + wall, -wall]]}
            mesh: {size: 0.125}
            modes: {count: 4}
            """;

    public static final String POOL = """
            format: 1
            materials:
              steel: {young: 2e11, poisson: 0.3, density: 7800}
              water: {density: 1000, sound_speed: 1500}
            regions:
              - {name: pool, material: water, rectangle: [[0, 0], [2, 1]]}
            boundaries: []
            tubes: []
            mesh: {size: 0.25}
            """;

    public static final String LINED = """
            materials:
              air: {density: 1, sound_speed: 340}
            regions:
              - {name: cavity, material: air, rectangle: [[0, 0], [2, 1]]}
            boundaries:
              - {name: lining, type: absorbing, alpha: 5e4, beta: 200, segment: [[0, 1], [1, 1]]}
            mesh: {size: 0.25}
            """;

    public static final String RING = """
            materials:
              rubber: {young: 2e7, poisson: 0.45, density: 1100}
            regions:
              - {name: ring, material: rubber, circle: {center: [0, 0], radius: 1}}
              - {name: hub, material: void, circle: {center: [0, 0], radius: 0.6}}
            rotation: {rpm: 1500}
            mesh: {size: 0.2}
            """;

    private Models() {}

    public static Model read(String text, String... assignments) {
        return ModelReader.parse(text, "model.yaml", assignments);
    }

    public static MeshedModel mesh(String text, String... assignments) {
        return Meshing.forViewing(read(text, assignments), Execution.DEFAULT);
    }

    /** The faults that an action must throw. */
    public static List<Fault> faults(ThrowingCallable action) {
        return Assertions.assertThatExceptionOfType(ModelException.class)
                .isThrownBy(action)
                .actual()
                .faults();
    }

    /** The only fault that an action must throw, as the user reads it. */
    public static String onlyFault(ThrowingCallable action) {
        List<Fault> faults = faults(action);
        Assertions.assertThat(faults).hasSize(1);
        return faults.get(0).toString();
    }
}

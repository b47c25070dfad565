package eigentone.fem.reader;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.RING;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.model.Condition;
import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import eigentone.fem.model.Rotation;
import eigentone.fem.model.SolverSettings;
import eigentone.mesh.geometry.Point;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DampedModelsTest {
    private static final Map<String, String> MODELS = Map.of("box", BOX, "lined", LINED, "ring", RING);

    @Test
    void readsWallsAndSolverSettings() {
        Model model = read(
                LINED,
                "boundaries.lining.alpha=null",
                "modes.max_damping_ratio=0.99",
                "solver={method: arnoldi-sep2, certify: true, scaling: false}");
        assertThat(model.boundaries().get(0).condition()).isEqualTo(new Condition.Absorbing(0, 200));
        assertThat(model.maxDampingRatio()).isEqualTo(0.99);
        assertThat(model.solver())
                .extracting(SolverSettings::method, SolverSettings::certify, SolverSettings::scaling)
                .containsExactly(SolverSettings.Method.ARNOLDI_SEP2, true, false);
        assertThat(read(LINED).maxDampingRatio()).isEqualTo(0.9);
        assertThat(read(LINED).solver()).isEqualTo(SolverSettings.DEFAULT);
        assertThat(read(LINED, "formulation=displacement").mesh().order()).isEqualTo(1);
    }

    @Test
    void readsMaterialsAndRotation() {
        Model model = read(
                BOX,
                "materials.steel.relaxation={young: 1e10, poisson: 0.2, time: 1e-3}",
                "materials.water.loss_factor=0.1");
        assertThat(model.materials())
                .containsExactly(
                        new Material.Solid(
                                "steel", 2e11, 0.3, 7800, 0, Optional.of(new Material.Relaxation(1e10, 0.2, 1e-3))),
                        new Material.Fluid("water", 1000, 1430, 0.1));
        assertThat(read(RING).rotation()).contains(new Rotation(1500, new Point(0, 0), true));
        assertThat(read(RING, "units=cm", "rotation={rpm: -60, center: [50, 0], prestress: false}")
                        .rotation())
                .contains(new Rotation(-60, new Point(0.5, 0), false));
        assertThat(read(RING, "rotation.rpm=0").rotation()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lined | title=as it is                                                     | true
            lined | boundaries.lining.beta=0; solver.method=lanczos                    | false
            box   | materials.water.loss_factor=1e-9                                   | true
            box   | materials.water.loss_factor=0                                      | false
            box   | materials.steel.relaxation={young: 1, poisson: 0, time: 1}         | true
            box   | materials.steel.relaxation={young: 0, poisson: 0, time: 1}         | false
            box   | materials.spare={density: 1, sound_speed: 1, loss_factor: 1}       | false
            box   | solver.certify=true; modes.max_damping_ratio=0.1                   | false
            """)
    void isDampedOnlyIfSomethingAbsorbs(String model, String assignments, boolean damped) {
        assertThat(read(MODELS.get(model), assignments.split("; ")).isDamped()).isEqualTo(damped);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lined | boundaries.0.alpha=-1                     | boundaries.0.alpha: must be 0 or more
            lined | boundaries.0.beta=-1                      | boundaries.0.beta: must be 0 or more
            lined | boundaries.0.beta=1e-200                  | too small to compute with
            lined | boundaries.0.alpha=0; boundaries.0.beta=0 | both 0; for a wall without pressure, use type: open
            lined | boundaries.0.beta=null                    | boundaries.0.beta: the value is missing
            lined | boundaries.0.stiffness=1                  | stiffness alpha
            box   | boundaries.0.beta=1                       | only an absorbing wall has beta
            lined | materials.air.relaxation.time=1           | only a solid relaxes
            lined | materials.air.loss_factor=-0.1            | must be 0 or more
            lined | materials.air.eta=0.1                     | did you mean loss_factor?
            box   | materials.steel.relaxation={young: 1, poisson: 0} | 'time' is missing
            lined | modes.max_damping_ratio=0                 | above 0 and at most 0.99
            lined | modes.max_damping_ratio=1                 | above 0 and at most 0.99
            lined | solver.scaling=false                      | use arnoldi-sep1 or arnoldi-sep2
            lined | solver={method: sep, scaling: false}      | unknown value 'sep'
            ring  | rotation={prestress: true}                | 'rpm' is missing
            ring  | rotation=1500                             | expected keys and values
            box   | rotation.rpm=1                            | only solids can rotate, and region 'filling' is a fluid
            ring  | materials.rubber.loss_factor=0.1          | damped, and material 'rubber' has a loss factor
            box   | formulation=displacement                  | fluids alone, and region 'box' is a solid
            lined | formulation=displacement; mesh.order=2    | mesh.order: the displacement formulation
            lined | solver.method=lanczos                     | use auto, compact-arnoldi, arnoldi-sep1, arnoldi-sep2,
            ring  | solver.method=lanczos                     | rotating model; for this model, use auto, compact-
            box   | solver.method=compact-arnoldi             | use auto, lanczos,
            lined | solver.method=lanczos; formulation=displacement; boundaries=[] | cannot solve the displacement
            box   | solver.method=arnoldi-sep1                | is a solid; for this model, use auto, lanczos,
            lined | solver.method=arnoldi-sep1; boundaries.0.beta=0 | needs an absorbing wall with beta above 0
            lined | solver.method=arnoldi-sep2; materials.air.loss_factor=0.1 | material 'air' has a loss factor
            """)
    void refusesWithTheReason(String model, String assignments, String message) {
        assertThat(onlyFault(() -> read(MODELS.get(model), assignments.split("; "))))
                .contains(message);
    }

    /** Each limit is where μ − Δμ or (λ + μ) − (Δλ + Δμ) vanishes, for E = 2e11 and ν = 0.3. */
    @ParameterizedTest
    @CsvSource({
        "plane-strain, 0.3, 2e11",
        "plane-strain, 0, 1.53846e11",
        "plane-stress, 0, 1.53846e11",
        "plane-strain, 0.45, 5.57692e10",
        "plane-stress, 0.45, 1.57143e11"
    })
    void theLongTermStiffnessMustBeDefinite(String section, double poisson, double limit) {
        String relaxation = "materials.steel.relaxation={time: 1, poisson: " + poisson + ", young: " + limit;
        assertThat(read(BOX, "section=" + section, relaxation + " * 0.9999}").isDamped())
                .isTrue();
        assertThat(onlyFault(() -> read(BOX, "section=" + section, relaxation + " * 1.0001}")))
                .contains("materials.steel.relaxation.young", section);
    }
}

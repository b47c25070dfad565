package eigentone.samples.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A short campaign, and the proof that its judge can object. */
class CampaignTest {
    private static final String ROOM = """
            regions: [{name: room, material: air, rectangle: [[0, 0], [1, 0.7]]}]
            mesh: {grid: [3, 2]}
            modes: {count: 5}
            """;

    @Test
    void randomModelsAreProvedAndAgreeWithTheDenseSolver() {
        assertThat(new Campaign(30, 14, fault -> {}).faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[{type: absorbing, alpha: 5e4, beta: 200, segment: [[0, 0], [1, 0]]}]"})
    void theJudgeObjectsToALostADoubledAndAMovedMode(String boundaries) {
        Result result = ModalAnalysis.solve(ModelReader.parse(ROOM, "room.yaml", "boundaries=" + boundaries));
        Judge judge = Hearing.of(List.of(result), 1).judges().get(0);
        assertThat(judge.objection()).isEmpty();

        List<Mode> modes = new ArrayList<>(result.modes());
        Mode second = modes.remove(1);
        assertThat(new Judge(judge.model().withModes(new ModeRequest.Lowest(4)), modes, judge.references()).objection())
                .hasValueSatisfying(text -> assertThat(text).contains("is not listed"));

        Mode moved = new Mode(
                2,
                second.frequencyHz() * (1 + 1e-7),
                second.decayRate(),
                0,
                second.direction(),
                second.kind(),
                1,
                0,
                second.shape());
        for (List<Mode> wrong : List.of(List.of(second, second), List.of(moved))) {
            assertThat(new Judge(judge.model(), wrong, judge.references()).objection())
                    .hasValueSatisfying(text -> assertThat(text).contains("is no eigenvalue"));
        }
    }
}

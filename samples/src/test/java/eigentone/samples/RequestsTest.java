package eigentone.samples;

import static eigentone.samples.Solving.assertClose;
import static eigentone.samples.Solving.hertz;
import static eigentone.samples.Solving.model;
import static eigentone.samples.Solving.proved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ways of asking for modes agree with one another, at the awkward ends too. */
class RequestsTest {
    private static final double[] PIPE = hertz(pipe("{count: 30}"));

    /** Three rigid motions and a constant pressure, then pairs. */
    private static Model pipe(String modes) {
        return Solving.sample("free-pipe-water", "mesh.size=20", "regions.0.size=8", "modes=" + modes);
    }

    @Test
    void anyCountGivesTheLowest() {
        for (int count : new int[] {1, 4, 5, 6, 13}) {
            assertClose(hertz(pipe("{count: " + count + "}")), Arrays.copyOf(PIPE, count), 1e-9);
        }
        assertThat(proved(pipe("{count: 1}")).completeness().expected()).isEqualTo(4);
    }

    @Test
    void aBandIncludesItsEnds() {
        assertClose(
                hertz(pipe("{range_hz: [" + PIPE[6] + ", " + PIPE[13] + "]}")), Arrays.copyOfRange(PIPE, 6, 14), 1e-9);
    }

    @Test
    void aBandCanLeaveOutTheZeroModesOrHoldThemAlone() {
        assertClose(hertz(pipe("{range_hz: [1e-6, 2000]}")), Arrays.copyOfRange(PIPE, 4, 8), 1e-9);
        assertClose(hertz(pipe("{range_hz: [0, 1e-6]}")), new double[4], 0);
        assertThat(hertz(pipe("{range_hz: [600, 1200]}"))).isEmpty();
    }

    @Test
    void theShiftMayHitAMode() {
        assertClose(hertz(pipe("{near_hz: " + PIPE[10] + ", count: 4}")), Arrays.copyOfRange(PIPE, 10, 14), 1e-9);
        assertClose(hertz(pipe("{near_hz: 300, count: 6}")), Arrays.copyOf(PIPE, 6), 1e-9);
    }

    @Test
    void moreModesThanUnknownsGivesAllWithAWarning() {
        String room = "regions: [{name: room, material: gas, rectangle: [[0, 0], [1, 1]]}]";
        Result result = proved(model(room, "mesh={grid: [1, 1], order: 1}", "modes.count=50"));
        assertThat(result.modes()).hasSize(4);
        assertThat(result.modes().get(1).frequencyHz()).isCloseTo(Math.sqrt(12) / (2 * Math.PI), within(1e-12));
        assertThat(result.warnings())
                .satisfiesExactly(
                        few -> assertThat(few).contains("4 unknowns"),
                        coarse -> assertThat(coarse).contains("too coarse"));

        String open = "boundaries=[{name: all, type: open, outline: room}]";
        assertThat(proved(model(room, open, "mesh={grid: [1, 1], order: 1}")).modes())
                .isEmpty();
    }

    /** Eleven equal bodies give every frequency more often than a block has vectors. */
    @Test
    void manyLooseBodiesKeepAllTheirModes() {
        StringBuilder text = new StringBuilder("regions:\n");
        for (int k = 0; k < 11; k++) {
            text.append("  - {name: b%d, material: steel, rectangle: [[%d, 0], [%d, 0.5]]}\n"
                    .formatted(k, 2 * k, 2 * k + 1));
        }
        List<Mode> modes = proved(model(text.toString(), "mesh.size=0.125", "modes.count=45"))
                .modes();
        assertThat(modes.subList(0, 33))
                .allMatch(mode -> mode.kind() == ModeKind.RIGID_BODY && mode.frequencyHz() == 0);
        assertThat(modes.get(43).frequencyHz() / modes.get(33).frequencyHz()).isBetween(1.0, 1.001);
        assertThat(modes.get(44).frequencyHz() / modes.get(33).frequencyHz()).isGreaterThan(1.2);
    }

    @Test
    void partsThatDoNotTouchKeepTheirOwnModes() {
        String plate = "{name: plate, material: steel, rectangle: [[0, 0], [3, 0.3]]}";
        String room = "{name: room, material: air, rectangle: [[0, 1], [1, 1.7]]}";
        String settings = "mesh: {size: 0.05}\nmodes: {range_hz: [0, 520]}\nregions: ";
        double[] apart = Stream.of(plate, room)
                .flatMapToDouble(part -> Arrays.stream(hertz(model(settings + "[" + part + "]"))))
                .sorted()
                .toArray();
        assertClose(hertz(model(settings + "[" + plate + ", " + room + "]")), apart, 1e-4);
    }

    @Test
    void threadsAreHonouredAndChangeNothing() {
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        Execution single = Execution.DEFAULT.withThreads(1).withCancellation(() -> {
            seen.add(Thread.currentThread());
            return false;
        });
        Model model = Solving.sample("free-pipe-water");
        assertThat(hertz(ModalAnalysis.solve(model, single)))
                .isEqualTo(hertz(ModalAnalysis.solve(model, Execution.DEFAULT.withThreads(5))));
        assertThat(seen).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"MESHING", "ASSEMBLING", "FACTORIZING", "SOLVING"})
    void cancelsInEveryPhase(Progress.Phase phase) {
        AtomicBoolean reached = new AtomicBoolean();
        Execution execution = Execution.DEFAULT
                .withListener(progress -> reached.compareAndSet(false, progress.phase() == phase))
                .withCancellation(reached::get);
        assertThatThrownBy(() -> ModalAnalysis.solve(pipe("{count: 9}"), execution))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"ASSEMBLING", "FACTORIZING", "SOLVING"})
    void cancelsDampedAndRotatingModels(Progress.Phase phase) {
        for (String name : new String[] {"damped-cavity", "rotating-wheel"}) {
            AtomicBoolean reached = new AtomicBoolean();
            Execution execution = Execution.DEFAULT
                    .withListener(progress -> reached.compareAndSet(false, progress.phase() == phase))
                    .withCancellation(reached::get);
            assertThatThrownBy(() -> ModalAnalysis.solve(Solving.sample(name, "mesh.size=0.05"), execution))
                    .isInstanceOf(CancellationException.class);
        }
    }
}

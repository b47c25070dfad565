package eigentone.gui.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.model.SolverSettings;
import eigentone.fem.run.Progress;
import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.workbench.Chooser;
import eigentone.gui.workbench.FileType;
import eigentone.gui.workbench.Workbench;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Without a window: the test's own thread stands in for JavaFX's. */
class SessionTest {
    private static final String ROOM = """
            materials:
              air: {density: 1.2, sound_speed: 340}
            regions:
              - {name: room, material: air, rectangle: [[0, 0], [2, 0.5]]}
            mesh: {size: 0.25}
            modes: {count: 3}
            """;

    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Workbench workbench = new Workbench(new Chooser() {
        @Override
        public Optional<Path> open(String title, List<FileType> types) {
            return Optional.empty();
        }

        @Override
        public Optional<Path> save(String title, String suggestedName, List<FileType> types) {
            return Optional.empty();
        }
    });
    private final Document document = workbench.document();
    private final Session session = new Session(workbench, window::add);

    @BeforeEach
    void load() {
        document.load(ROOM, Optional.empty());
    }

    private void next() throws InterruptedException {
        Runnable job = window.poll(100, TimeUnit.SECONDS);
        assertThat(job).as("news of the job").isNotNull();
        job.run();
    }

    private void finish(Runnable start) throws InterruptedException {
        start.run();
        while (session.jobs().isBusy()) {
            next();
        }
    }

    @Test
    void aSolveSelectsTheFirstModeThatOscillates() throws InterruptedException {
        finish(session::solve);
        assertThat(session.selectedNumber()).isEqualTo(2);
        assertThat(session.selectedProperty().get().orElseThrow().frequencyHz()).isCloseTo(340 / 4.0, within(0.01));
        assertThat(workbench.status().progress().get()).isNaN();
        assertThat(workbench.status().size().get()).contains("triangles", "unknowns");
        document.load(ROOM, Optional.empty());
        assertThat(session.result()).isEmpty();
    }

    @Test
    void onlyChangesThatMatterMakeAResultStaleAndUndoCuresIt() throws InterruptedException {
        finish(session::solve);
        document.editSource("# a remark\ntitle: Room\n" + ROOM.replace("[2, 0.5]", "[1 + 1, 0.5]"), null);
        assertThat(session.staleProperty().get()).isFalse();
        document.edit("Tolerance", yaml -> yaml.set("solver.tolerance", 1e-6));
        assertThat(List.of(
                        session.staleProperty().get(),
                        session.meshStaleProperty().get()))
                .containsExactly(true, false);
        document.edit("Size", yaml -> yaml.set("mesh.size", 0.2));
        assertThat(session.meshStaleProperty().get()).isTrue();
        document.undo();
        document.undo();
        assertThat(session.staleProperty().get()).isFalse();
    }

    @Test
    void anEditDuringASolveLeavesItsResultStale() throws InterruptedException {
        finish(() -> {
            session.solve();
            document.edit("Sound", yaml -> yaml.set("materials.air.sound_speed", 300));
        });
        assertThat(session.staleProperty().get()).isTrue();
    }

    @Test
    void whatTheMesherRefusesBecomesAProblem() throws InterruptedException {
        document.editSource(ROOM + "boundaries: [{type: open, segment: [[5, 5], [6, 5]]}]\n", null);
        finish(session::solve);
        assertThat(session.result()).isEmpty();
        assertThat(document.problems()).anyMatch(problem -> problem.isError() && problem.concerns("boundaries.0"));
        document.undo();
        assertThat(document.problems()).noneMatch(Problem::isError);
    }

    @Test
    void historiesOfOneProblemGatherAndThoseOfAnotherGo() throws InterruptedException {
        List<Integer> lengths = new ArrayList<>();
        finish(session::solve);
        session.histories().allProperty().subscribe((old, all) -> {
            if (session.jobs().isBusy() && all.size() == 2) {
                lengths.add(all.get("jacobi-davidson, exact").size());
            }
        });
        finish(() -> session.addHistory(SolverSettings.Method.JACOBI_DAVIDSON));
        assertThat(lengths).as("the live curve").isNotEmpty().isSorted();
        assertThat(session.histories().allProperty().get().keySet())
                .containsExactly("lanczos", "jacobi-davidson, exact");
        assertThat(session.result().orElseThrow().method()).isEqualTo("lanczos");
        document.edit("Size", yaml -> yaml.set("mesh.size", 0.2));
        finish(session::solve);
        assertThat(session.histories().allProperty().get().keySet()).containsExactly("lanczos");
    }

    @Test
    void aJobShowsItsProgressAndIsNotHeardOfOnceCancelled() throws InterruptedException {
        CountDownLatch stopped = new CountDownLatch(1);
        List<String> heard = new ArrayList<>();
        session.jobs()
                .start(
                        "Waiting",
                        execution -> {
                            execution.report(Progress.Phase.SOLVING, 1, 4);
                            while (!execution.cancelled().getAsBoolean()) {
                                Thread.onSpinWait();
                            }
                            stopped.countDown();
                            return "too late";
                        },
                        heard::add);
        next();
        assertThat(workbench.status().progress().get()).isEqualTo(0.25);
        assertThat(workbench.status().message().get()).contains("1 of 4 modes");
        session.jobs().cancel();
        assertThat(session.jobs().isBusy()).isFalse();
        assertThat(stopped.await(100, TimeUnit.SECONDS)).isTrue();
        next();
        assertThat(heard).isEmpty();
        assertThat(workbench.status().message().get()).isEqualTo("Waiting was cancelled.");
    }
}

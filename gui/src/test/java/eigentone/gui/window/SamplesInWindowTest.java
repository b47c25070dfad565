package eigentone.gui.window;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.result.Result;
import eigentone.gui.document.Problem;
import eigentone.gui.yaml.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every sample opens and saves unchanged, and one of each kind solves on a coarse mesh. With
 * {@code -Deigentone.samples.full=true} all solve, on their own meshes.
 */
class SamplesInWindowTest extends WindowFixture {
    private static final boolean FULL = Boolean.getBoolean("eigentone.samples.full");
    private static final List<String> KINDS = List.of(
            "damped-cavity.yaml",
            "piston.yaml",
            "rotating-wheel.yaml",
            "sloshing-basin.yaml",
            "thin-tank.yaml",
            "tube-in-duct.yaml",
            "viscoelastic-clamp.yaml");

    @Test
    void everySampleOpensSavesUnchangedAndSolves() throws IOException {
        List<Path> originals;
        try (Stream<Path> files = Files.walk(SAMPLES)) {
            originals = files.sorted().toList();
        }
        for (Path original : originals) {
            Files.copy(original, copyOf(original));
        }
        List<Path> models = originals.stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .toList();
        assertThat(models).map(model -> model.getFileName().toString()).containsAll(KINDS);
        for (Path model : models) {
            answers.add(copyOf(model));
            act("open");
            assertThat(get(document::problems)).as("%s", model).noneMatch(Problem::isError);
            Files.delete(copyOf(model));
            act("save");
            assertThat(copyOf(model)).hasSameBinaryContentAs(model);
            if (!FULL && !KINDS.contains(model.getFileName().toString())) {
                continue;
            }

            run(() -> document.edit("Coarsen", yaml -> FULL ? yaml : coarse(yaml)));
            act("solve");
            await(() -> !session.jobs().isBusy());
            assertThat(get(session::result).filter(Result::succeeded))
                    .as("%s: %s", model, document.problems())
                    .isPresent();
            assertThat(get(session::selectedNumber)).isPositive();
            run(document::undo);
            if (model.endsWith(KINDS.get(0))) {
                act("toggle-play");
            }
        }
    }

    private Path copyOf(Path original) {
        return folder.resolve("samples").resolve(SAMPLES.relativize(original));
    }

    private static YamlText coarse(YamlText yaml) {
        YamlText plain = yaml.remove("mesh.accuracy").set("solver.estimate_error", false);
        if (yaml.has("mesh.grid")) {
            return plain.set("mesh.grid", List.of(8, 6));
        }
        for (String owner : Stream.concat(
                        Stream.of("mesh"), yaml.keys("regions").stream().map(index -> "regions." + index))
                .toList()) {
            String size = yaml.text(owner + ".size");
            plain = size.isEmpty() ? plain : plain.set(owner + ".size", "5*(" + size + ")");
        }
        return plain;
    }

    private void act(String id) {
        run(() -> workbench.actions().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow()
                .run());
    }
}

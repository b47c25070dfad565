package eigentone.gui.tool;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.sketch.EdgeType;
import eigentone.gui.tool.Toolbox.Kind;
import eigentone.mesh.geometry.Point;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Whatever the hand does, the text stays YAML, and undoing it all gives back the start. */
class MonkeyTest extends BoardFixture {
    private static final Overlay UNSEEN = (Overlay) Proxy.newProxyInstance(
            Overlay.class.getClassLoader(), new Class<?>[] {Overlay.class}, (self, method, args) -> null);

    private final Random random = new Random(11);

    @Test
    void randomGesturesCanAllBeUndone() {
        int edits = 0;
        for (int round = 0; round < 8; round++) {
            String start = round % 2 == 0 ? BOX : "section: axisymmetric\n";
            load(start);
            for (int step = 0; step < 80 && board.sketch().parts().size() < 30; step++) {
                act();
                toolbox.tool().move(pointer());
                toolbox.tool().show(UNSEEN);
                assertThat(toolbox.tool().hint()).isNotEmpty();
                assertThat(document.yaml().isWellFormed()).isTrue();
                if (step % 8 == 0) {
                    settle();
                }
            }
            for (; !document.undoLabelProperty().get().isEmpty(); edits++) {
                document.undo();
            }
            assertThat(document.yaml().source()).isEqualTo(start);
        }
        assertThat(edits).isGreaterThan(50);
    }

    private void act() {
        switch (random.nextInt(14)) {
            case 0, 1 -> {
                Kind kind = any(List.of(Kind.values()));
                toolbox.choose(kind.needsSelection() && board.selectedFigures().isEmpty() ? Kind.SELECT : kind);
                toolbox.tool().settings().stream()
                        .filter(setting -> !setting.choices().isEmpty())
                        .forEach(setting -> setting.value().set(any(setting.choices())));
            }
            case 2, 3, 4 -> click(pointer());
            case 5, 6, 7 -> {
                Pointer end = pointer();
                toolbox.tool().press(pointer());
                toolbox.tool().drag(end);
                toolbox.tool().show(UNSEEN);
                toolbox.tool().release(end, true);
            }
            case 8 ->
                toolbox.type(any(List.of("", "", "0.5, 0.5", "@0.2 < 45", "0.1", "via 1, 0.3", "0, 0", "1/0, 2")));
            case 9 ->
                commands.offersAt(pointer().at()).stream()
                        .findFirst()
                        .ifPresent(offer -> offer.job().run());
            case 10, 11 -> {
                toolbox.choose(Kind.CONDITION);
                click(pointer());
                commands.assign(any(List.of(EdgeType.values())));
                toolbox.choose(Kind.SELECT);
            }
            default ->
                this.<Runnable>any(List.of(
                                commands::delete,
                                commands::duplicate,
                                () -> commands.reorder(1),
                                () -> commands.reorder(-1),
                                () -> commands.nudge(1, 0),
                                toolbox::escape,
                                toolbox.tool()::back,
                                toolbox.tool()::toggleArc))
                        .run();
        }
    }

    /** Half the time on an edge, and often at its end. */
    private Pointer pointer() {
        Point at = board.plan().edges().isEmpty() || random.nextBoolean()
                ? board.camera().at(150 + 400 * random.nextDouble(), 400 * random.nextDouble())
                : any(board.plan().edges()).curve().point(Math.max(0, 1.4 * random.nextDouble() - 0.4));
        return new Pointer(at, random.nextInt(6) == 0, random.nextInt(8) == 0, 1);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

package eigentone.gui.tool;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.document.Document;
import eigentone.gui.sketch.Edge;
import eigentone.mesh.geometry.Point;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** A board of 700 × 400 pixels without a window, and a hand to use its tools. */
abstract class BoardFixture {
    static final String BOX = """
            parameters: {wall: 0.125}
            regions:
              - {name: box, material: steel, rectangle: [[-wall, -wall], [1 + wall, 1 + wall]]} # the vessel
              - {name: filling, material: water, rectangle: [[0, 0], [1, 1]]}
            boundaries:
              - {name: base, type: clamped, segment: [[-wall, -wall], [1 + wall, -wall]]}
            """;

    final Document document = new Document();
    /** What would run in the background, or on the window's thread afterwards. */
    final Queue<Runnable> pending = new ArrayDeque<>();

    final Board board = new Board(document, pending::add, pending::add);
    final Toolbox toolbox = new Toolbox(board);
    final Commands commands = new Commands(board);

    void load(String text) {
        document.load(text, Optional.empty());
    }

    void settle() {
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
    }

    void click(double x, double y) {
        click(Pointer.at(x, y));
    }

    void shiftClick(double x, double y) {
        click(new Pointer(new Point(x, y), true, false, 1));
    }

    void click(Pointer pointer) {
        toolbox.tool().move(pointer);
        toolbox.tool().press(pointer);
        toolbox.tool().release(pointer, false);
    }

    void drag(double x0, double y0, double x1, double y1) {
        toolbox.tool().press(Pointer.at(x0, y0));
        toolbox.tool().drag(Pointer.at(x1, y1));
        toolbox.tool().release(Pointer.at(x1, y1), true);
    }

    void type(Toolbox.Kind kind, String line) {
        toolbox.choose(kind);
        assertThat(toolbox.type(line)).as(notice()).isEmpty();
    }

    void set(String id, String text) {
        toolbox.tool().settings().stream()
                .filter(setting -> setting.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value()
                .set(text);
    }

    /** What stands at a path, as lists print themselves. */
    String at(String path) {
        return document.yaml().value(path).map(String::valueOf).orElse("");
    }

    String notice() {
        return board.noticeProperty().get();
    }

    List<Edge> edges(Edge.Role role) {
        return board.plan().edges().stream().filter(edge -> edge.role() == role).toList();
    }

    /** Neither the reader nor the mesher has a fault or a warning. */
    void assertSound() {
        settle();
        assertThat(document.problems()).as(document.yaml().source()).isEmpty();
        assertThat(document.revision().model()).isPresent();
    }
}

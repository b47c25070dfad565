package eigentone.gui.tool;

import eigentone.gui.sketch.Plan;
import java.util.List;
import java.util.Optional;

/** One way to use the pointer. An instance lives from the moment that it is chosen until another is. */
public interface Tool {
    /** What the pointer looks like. */
    enum Cursor {
        ARROW,
        CROSS,
        HAND,
        MOVE
    }

    /** What to do next, in a sentence or two. */
    String hint();

    /** What can be typed now, such as "x, y"; empty if nothing can. */
    default String prompt() {
        return "";
    }

    default List<Setting> settings() {
        return List.of();
    }

    /** Whether it does its work only when {@link #confirm} is called. */
    default boolean needsConfirming() {
        return false;
    }

    default Cursor cursor() {
        return Cursor.CROSS;
    }

    /** With no button down. */
    void move(Pointer pointer);

    void press(Pointer pointer);

    /** Once the pointer has left the place where it was pressed. */
    default void drag(Pointer pointer) {
        move(pointer);
    }

    default void release(Pointer pointer, boolean dragged) {}

    /** The pointer has left the canvas. */
    default void leave() {}

    /**
     * Takes one typed entry in place of a click.
     *
     * @throws Typed.Refusal if it cannot be used
     */
    default void type(Typed entry) {
        throw new Typed.Refusal("This tool takes no coordinates.");
    }

    /** Enter. */
    default void confirm() {}

    /** Takes back the last click of an unfinished shape, and says whether there was one. */
    default boolean back() {
        return false;
    }

    /** Drops what is unfinished, and says whether anything was. */
    default boolean cancel() {
        return false;
    }

    /** Makes the next point of a polygon an arc's, or a corner again. */
    default void toggleArc() {}

    /** The model as it would be if the gesture ended now. */
    default Optional<Plan> draft() {
        return Optional.empty();
    }

    void show(Overlay overlay);
}

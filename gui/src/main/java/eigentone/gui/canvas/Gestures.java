package eigentone.gui.canvas;

import eigentone.gui.tool.Board;
import eigentone.gui.tool.Commands;
import eigentone.gui.tool.Pointer;
import eigentone.gui.tool.Toolbox;
import eigentone.mesh.geometry.Point;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** Turns the mouse and the keys on the sheet into panning, zooming and calls of the active tool. */
final class Gestures {
    /** In pixels: a press that moves less is a click. */
    private static final double SLACK = 4;

    /** The zoom for each pixel of scrolling; a wheel's notch is about 40. */
    private static final double ZOOM_RATE = 0.005;

    private final Board board;
    private final Toolbox toolbox;
    private final Commands commands;
    private final Surface surface;
    private final Node sheet;
    private final Runnable changed;
    private final Consumer<MouseEvent> menu;
    private MouseButton button = MouseButton.NONE;
    private Point pressed = new Point(0, 0);
    private Point last = new Point(0, 0);
    private boolean dragged;
    private boolean panning;
    private boolean spaceDown;

    /** {@code changed} runs after each event, and {@code menu} on a click of the right button. */
    Gestures(Board board, Toolbox toolbox, Surface surface, Runnable changed, Consumer<MouseEvent> menu) {
        this.board = board;
        this.toolbox = toolbox;
        this.surface = surface;
        this.changed = changed;
        this.menu = menu;
        commands = new Commands(board);
        sheet = surface.sheet();
    }

    void listen() {
        sheet.setOnMouseMoved(event -> {
            toolbox.tool().move(pointer(event));
            settle(event);
        });
        sheet.setOnMouseExited(event -> {
            toolbox.tool().leave();
            surface.pointerProperty().set(Optional.empty());
            changed.run();
        });
        sheet.setOnMousePressed(this::press);
        sheet.setOnMouseDragged(this::drag);
        sheet.setOnMouseReleased(this::release);
        sheet.setOnScroll(this::scroll);
        sheet.setOnZoom(event -> board.viewer().zoom(event.getZoomFactor(), event.getX(), event.getY()));
        sheet.setOnKeyPressed(event -> {
            if (key(event)) {
                event.consume();
                changed.run();
            }
        });
        sheet.setOnKeyReleased(event -> spaceDown &= event.getCode() != KeyCode.SPACE);
        sheet.focusedProperty().subscribe((was, now) -> spaceDown = false);
    }

    private Pointer pointer(MouseEvent event) {
        return new Pointer(
                board.camera().at(event.getX(), event.getY()),
                event.isShiftDown() || event.isShortcutDown(),
                event.isAltDown(),
                event.getClickCount());
    }

    /** A second button during a gesture is ignored. */
    private void press(MouseEvent event) {
        // The tabs round the page would take the focus.
        event.consume();
        boolean held = (button == MouseButton.PRIMARY && event.isPrimaryButtonDown())
                || (button == MouseButton.SECONDARY && event.isSecondaryButtonDown())
                || (button == MouseButton.MIDDLE && event.isMiddleButtonDown());
        if (held && event.getButton() != button) {
            return;
        }
        sheet.requestFocus();
        button = event.getButton();
        pressed = new Point(event.getX(), event.getY());
        last = pressed;
        dragged = false;
        panning = button != MouseButton.PRIMARY || spaceDown;
        if (!panning) {
            board.noticeProperty().set("");
            toolbox.tool().press(pointer(event));
        }
        settle(event);
    }

    private void drag(MouseEvent event) {
        Point now = new Point(event.getX(), event.getY());
        dragged |= now.distance(pressed) > SLACK;
        if (dragged && panning) {
            board.viewer().pan(now.x() - last.x(), now.y() - last.y());
            last = now;
        } else if (dragged && button == MouseButton.PRIMARY) {
            toolbox.tool().drag(pointer(event));
        }
        settle(event);
    }

    private void release(MouseEvent event) {
        if (event.getButton() != button) {
            return;
        }
        // A busy window may miss the moves between a press and its release.
        drag(event);
        if (!panning) {
            toolbox.tool().release(pointer(event), dragged);
        } else if (!dragged && button == MouseButton.SECONDARY) {
            menu.accept(event);
        } else if (!dragged && button == MouseButton.MIDDLE && event.getClickCount() == 2) {
            board.viewer().fit();
        }
        button = MouseButton.NONE;
        panning = false;
        settle(event);
    }

    /** Fingers on a screen pan, and so does sideways scrolling. */
    private void scroll(ScrollEvent event) {
        if (event.isDirect() || Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            board.viewer().pan(event.getDeltaX(), event.getDeltaY());
        } else {
            board.viewer().zoom(Math.exp(ZOOM_RATE * event.getDeltaY()), event.getX(), event.getY());
        }
        event.consume();
    }

    private boolean key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return false;
        }
        double steps = event.isShiftDown() ? 10 : 1;
        return switch (event.getCode()) {
            case ESCAPE -> toolbox.escape();
            case BACK_SPACE -> toolbox.tool().back();
            case ENTER -> done(toolbox.tool()::confirm);
            case A -> done(toolbox.tool()::toggleArc);
            case SPACE -> done(() -> spaceDown = true);
            case LEFT -> done(() -> arrow(-steps, 0));
            case RIGHT -> done(() -> arrow(steps, 0));
            case UP -> done(() -> arrow(0, steps));
            case DOWN -> done(() -> arrow(0, -steps));
            default -> false;
        };
    }

    private static boolean done(Runnable job) {
        job.run();
        return true;
    }

    /** With nothing to move, the arrows pan. */
    private void arrow(double right, double up) {
        if (!commands.nudge(right, up)) {
            board.viewer().pan(-40 * right, 40 * up);
        }
    }

    private void settle(MouseEvent event) {
        surface.pointerProperty().set(Optional.of(pointer(event).at()));
        sheet.setCursor(
                panning && dragged
                        ? Cursor.CLOSED_HAND
                        : switch (toolbox.tool().cursor()) {
                            case ARROW -> Cursor.DEFAULT;
                            case CROSS -> Cursor.CROSSHAIR;
                            case HAND -> Cursor.HAND;
                            case MOVE -> Cursor.MOVE;
                        });
        changed.run();
    }
}

package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A grid of equal panels, each a label above one picture, or above a pair of them with captions and a frame.
 *
 * @param columns panels side by side
 * @param rows of a full sheet
 * @param across a panel's pictures side by side
 * @param down its pictures above each other
 * @param pictureHeight in pixels
 */
record SheetLayout(int columns, int rows, int across, int down, int pictureHeight) {
    private static final int LABEL = 52;
    private static final int GAP = 24;
    private static final int PADDING = 10;
    private static final int CAPTION = 18;

    private static final int MAX_COLUMNS = 6;
    private static final int MAX_PICTURES = 30;
    private static final int MAX_GRID_HEIGHT = 1900;
    private static final int IDEAL_GRID_HEIGHT = 1000;
    private static final int MIN_PICTURE = 60;
    private static final int MAX_PICTURE = 760;
    /** Wider pictures than this are paired above each other. */
    private static final double MAX_ASPECT_ACROSS = 2;

    /**
     * The grid that best suits so many panels of pictures with a width-to-height ratio: a handy page with little empty
     * room.
     */
    static SheetLayout of(int panels, double aspect, boolean paired) {
        int across = paired && aspect <= MAX_ASPECT_ACROSS ? 2 : 1;
        int down = paired ? 2 / across : 1;
        int perSheet = ceilingOf(panels, ceilingOf(panels, MAX_PICTURES / (across * down)));
        // Slender pictures are readable at half the width.
        int mostColumns = aspect < 0.5 ? MAX_COLUMNS : MAX_COLUMNS / across;
        SheetLayout best = fitted(1, perSheet, across, down, aspect);
        for (int columns = 2; columns <= Math.min(mostColumns, perSheet); columns++) {
            SheetLayout candidate = fitted(columns, perSheet, across, down, aspect);
            if (candidate.cost(perSheet, aspect) < best.cost(perSheet, aspect)) {
                best = candidate;
            }
        }
        int rowsThatFit = Math.max(1, MAX_GRID_HEIGHT / best.panelHeight());
        return new SheetLayout(best.columns, Math.min(best.rows, rowsThatFit), across, down, best.pictureHeight);
    }

    private static SheetLayout fitted(int columns, int panels, int across, int down, double aspect) {
        int rows = ceilingOf(panels, columns);
        double natural = new SheetLayout(columns, rows, across, down, 0).pictureWidth() / aspect;
        return new SheetLayout(
                columns, rows, across, down, (int) Math.max(MIN_PICTURE, Math.min(MAX_PICTURE, natural)));
    }

    private double cost(int panels, double aspect) {
        double filledWidth = Math.min(1, pictureHeight * aspect / pictureWidth());
        double filledCells = (double) panels / (columns * rows);
        double shape = Math.abs(Math.log((double) rows * panelHeight() / IDEAL_GRID_HEIGHT));
        return shape - 2 * Math.log(filledCells) - Math.log(filledWidth);
    }

    boolean isPaired() {
        return across * down > 1;
    }

    /** Between a panel's edge and its content. */
    int padding() {
        return isPaired() ? PADDING : 0;
    }

    int panelsPerSheet() {
        return columns * rows;
    }

    /** From one row to the next. */
    int panelHeight() {
        return LABEL + down * pictureStep() + 2 * padding() + GAP;
    }

    private int panelWidth() {
        return (Page.INNER_WIDTH + GAP) / columns - GAP;
    }

    private int pictureWidth() {
        return (panelWidth() - 2 * padding()) / across;
    }

    private int pictureStep() {
        return pictureHeight + (isPaired() ? CAPTION : 0);
    }

    /** The pixels of a panel, counted from 0 on its sheet. */
    Box panel(int index) {
        int left = Page.MARGIN + index % columns * (panelWidth() + GAP);
        int top = Page.HEADER + index / columns * panelHeight();
        return new Box(left, top, left + panelWidth(), top + panelHeight() - GAP);
    }

    /** The pixels of a panel's pictures. */
    List<Box> pictures(int index) {
        Box panel = panel(index);
        return IntStream.range(0, across * down)
                .mapToObj(k -> {
                    double left = panel.minX() + padding() + k % across * pictureWidth();
                    double top = panel.minY() + padding() + LABEL + k % down * pictureStep();
                    return new Box(left, top, left + pictureWidth(), top + pictureHeight);
                })
                .toList();
    }

    static int ceilingOf(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}

package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;

/**
 * A grid of equal panels, each a label above a picture.
 *
 * @param columns panels side by side
 * @param rows of a full sheet
 * @param pictureHeight in pixels
 */
record SheetLayout(int columns, int rows, int pictureHeight) {
    static final int LABEL = 52;
    static final int GAP = 24;

    private static final int MAX_COLUMNS = 6;
    private static final int MAX_PANELS = 30;
    private static final int MAX_GRID_HEIGHT = 1900;
    private static final int IDEAL_GRID_HEIGHT = 1000;
    private static final int MIN_PICTURE = 60;
    private static final int MAX_PICTURE = 760;

    /** The grid that best suits so many pictures of a width-to-height ratio: a handy page with little empty room. */
    static SheetLayout of(int panels, double aspect) {
        int sheets = ceilingOf(panels, MAX_PANELS);
        int perSheet = ceilingOf(panels, sheets);
        SheetLayout best = withColumns(1, perSheet, aspect);
        for (int columns = 2; columns <= Math.min(MAX_COLUMNS, perSheet); columns++) {
            SheetLayout candidate = withColumns(columns, perSheet, aspect);
            if (candidate.cost(perSheet, aspect) < best.cost(perSheet, aspect)) {
                best = candidate;
            }
        }
        int rowsThatFit = Math.max(1, MAX_GRID_HEIGHT / best.panelHeight());
        return new SheetLayout(best.columns, Math.min(best.rows, rowsThatFit), best.pictureHeight);
    }

    private static SheetLayout withColumns(int columns, int panels, double aspect) {
        double natural = pictureWidth(columns) / aspect;
        return new SheetLayout(
                columns, ceilingOf(panels, columns), (int) Math.max(MIN_PICTURE, Math.min(MAX_PICTURE, natural)));
    }

    private double cost(int panels, double aspect) {
        double filledWidth = Math.min(1, pictureHeight * aspect / pictureWidth(columns));
        double filledCells = (double) panels / (columns * rows);
        double shape = Math.abs(Math.log((double) rows * panelHeight() / IDEAL_GRID_HEIGHT));
        return shape - 2 * Math.log(filledCells) - Math.log(filledWidth);
    }

    private static int pictureWidth(int columns) {
        return (Page.INNER_WIDTH + GAP) / columns - GAP;
    }

    int panelsPerSheet() {
        return columns * rows;
    }

    int panelHeight() {
        return LABEL + pictureHeight + GAP;
    }

    /** The pixels of a panel's picture, counted from 0 on its sheet. */
    Box picture(int panel) {
        int left = Page.MARGIN + panel % columns * (pictureWidth(columns) + GAP);
        int top = Page.HEADER + panel / columns * panelHeight() + LABEL;
        return new Box(left, top, left + pictureWidth(columns), top + pictureHeight);
    }

    static int ceilingOf(int dividend, int divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}

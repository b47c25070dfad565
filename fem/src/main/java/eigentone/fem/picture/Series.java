package eigentone.fem.picture;

/** Data of a {@link Plot}. A value that is not finite, or that an axis cannot show, leaves a gap. */
public final class Series {
    /** For {@link #withColor}: grey, for what is only a reference. */
    public static final int GREY = -1;

    static final int NEXT_COLOR = -2;
    static final int FAINT = -3;

    enum Style {
        LINE,
        DASHES,
        POINTS,
        LINE_AND_POINTS,
        STEMS,
        RINGS,
        AREA,
        VERTICAL,
        HORIZONTAL;

        /** Whether it stands for data, which have a colour of their own and can be pointed at. */
        boolean isData() {
            return compareTo(RINGS) < 0;
        }
    }

    private final String name;
    private final Style style;
    private final double[] x;
    private final double[] y;
    private final int color;

    private Series(String name, Style style, double[] x, double[] y, int color) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
        }
        this.name = name;
        this.style = style;
        this.x = x.clone();
        this.y = y.clone();
        this.color = color;
    }

    /** A curve. Here and below, a series with an empty name stays out of the legend. */
    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, Style.LINE, x, y, NEXT_COLOR);
    }

    public static Series dashes(String name, double[] x, double[] y) {
        return new Series(name, Style.DASHES, x, y, NEXT_COLOR);
    }

    public static Series points(String name, double[] x, double[] y) {
        return new Series(name, Style.POINTS, x, y, NEXT_COLOR);
    }

    public static Series lineAndPoints(String name, double[] x, double[] y) {
        return new Series(name, Style.LINE_AND_POINTS, x, y, NEXT_COLOR);
    }

    /** Points on lines that rise from the foot of the plot. */
    public static Series stems(String name, double[] x, double[] y) {
        return new Series(name, Style.STEMS, x, y, NEXT_COLOR);
    }

    /** A shaded polygon, which has no say in the axes' ranges. */
    public static Series area(String name, double[] x, double[] y) {
        return new Series(name, Style.AREA, x, y, GREY);
    }

    /** A ring round one point, to mark it as selected. */
    public static Series ring(double x, double y) {
        return new Series("", Style.RINGS, new double[] {x}, new double[] {y}, GREY);
    }

    /** A dashed line across the plot, such as a cursor or a cut-off. */
    public static Series vertical(String name, double x) {
        return new Series(name, Style.VERTICAL, new double[] {x}, new double[] {Double.NaN}, GREY);
    }

    /** A dashed line across the plot, such as a tolerance. */
    public static Series horizontal(String name, double y) {
        return new Series(name, Style.HORIZONTAL, new double[] {Double.NaN}, new double[] {y}, GREY);
    }

    /** In the colour {@link Palette#series} of this index, or {@link #GREY}, rather than the next in turn. */
    public Series withColor(int index) {
        return new Series(name, style, x, y, index);
    }

    /** Without its name, and barely there. */
    Series faint() {
        return new Series("", style, x, y, FAINT);
    }

    public String name() {
        return name;
    }

    public int size() {
        return x.length;
    }

    public double x(int index) {
        return x[index];
    }

    public double y(int index) {
        return y[index];
    }

    Style style() {
        return style;
    }

    int color() {
        return color;
    }
}

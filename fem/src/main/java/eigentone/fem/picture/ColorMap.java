package eigentone.fem.picture;

/**
 * Colours for the values of a field. Each map is a path in the Oklab colour space along which lightness changes at a
 * constant rate, so that equal steps in value look equal, in grey and to colour-blind readers too.
 */
public enum ColorMap {
    /** For signed fields: blue at 0, nearly white at ½, red at 1. */
    DIVERGING,
    /** The same for a dark ground: light blue at 0, dark grey at ½, light red at 1. */
    DIVERGING_DARK,
    /** For magnitudes: slate at 0, through green, to yellow at 1. */
    SEQUENTIAL;

    private static final int STEPS = 1024;
    private static final int[][] TABLES = new int[3][STEPS + 1];

    static {
        for (int i = 0; i <= STEPS; i++) {
            double t = (double) i / STEPS;
            double away = Math.abs(2 * t - 1);
            double hue = t < 0.5 ? 232 + 28 * away : 58 - 34 * away;
            TABLES[0][i] = argb(0.97 - 0.48 * away, 0.165 * Math.sin(0.56 * Math.PI * away), hue);
            double darkHue = t < 0.5 ? 264 - 34 * away : 20 + 28 * away;
            TABLES[1][i] = argb(0.32 + 0.46 * away, 0.14 * Math.sin(0.64 * Math.PI * away), darkHue);
            TABLES[2][i] = argb(0.42 + 0.49 * t, 0.045 + 0.125 * t, 245 - 143 * t);
        }
    }

    /** The opaque ARGB colour at a position from 0 to 1; beyond them it is that of the end. */
    public int color(double position) {
        return TABLES[this == DIVERGING ? 0 : this == DIVERGING_DARK ? 1 : 2][
                Math.max(0, Math.min(STEPS, (int) (position * STEPS + 0.5)))];
    }

    /** From Oklab in polar form to sRGB, by the matrices that define the space. */
    static int argb(double lightness, double chroma, double hueDegrees) {
        double a = chroma * Math.cos(Math.toRadians(hueDegrees));
        double b = chroma * Math.sin(Math.toRadians(hueDegrees));
        double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
        double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
        double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
        return 0xFF000000
                | encode(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
                | encode(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
                | encode(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
    }

    private static int encode(double linear) {
        double value = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (int) Math.round(255 * Math.max(0, Math.min(1, value)));
    }
}

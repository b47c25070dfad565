package eigentone.fem.picture;

import eigentone.fem.result.ModeKind;

/** The ARGB colours of everything but fields, for a light or a dark ground. */
public enum Palette {
    LIGHT(0xFFFFFFFF, Canvas.INK, Canvas.MUTED, 0.55),
    DARK(0xFF0D1117, 0xFFDDE3EA, 0xFF939EAB, 0.74);

    /** Blue, orange, green, purple, red, teal, olive, pink: neighbours in the list are far apart in hue. */
    private static final double[] HUES = {255, 55, 160, 315, 22, 205, 110, 355};

    private final int ground;
    private final int ink;
    private final int muted;
    private final double lightness;

    Palette(int ground, int ink, int muted, double lightness) {
        this.ground = ground;
        this.ink = ink;
        this.muted = muted;
        this.lightness = lightness;
    }

    public int ground() {
        return ground;
    }

    /** For text and outlines. */
    public int ink() {
        return ink;
    }

    /** For what is secondary. */
    public int muted() {
        return muted;
    }

    /** For a part that shows no field. */
    int plain() {
        return Raster.mix(ground, muted, 90);
    }

    /** For signed fields, whose zero is near the ground's colour. */
    ColorMap diverging() {
        return this == DARK ? ColorMap.DIVERGING_DARK : ColorMap.DIVERGING;
    }

    /** The colour of a series, counted from 0; the colours repeat after eight. */
    public int series(int index) {
        int k = Math.floorMod(index, HUES.length);
        return ColorMap.argb(lightness + (k % 2 == 1 && this == LIGHT ? 0.09 : 0), 0.15, HUES[k]);
    }

    /** The series whose colour stands for a kind of mode in every picture. */
    public static int seriesOf(ModeKind kind) {
        return switch (kind) {
            case ACOUSTIC -> 0;
            case STRUCTURAL -> 1;
            case SLOSHING -> 2;
            case COUPLED -> 3;
            case CONSTANT_PRESSURE -> 5;
            case RIGID_BODY -> 6;
        };
    }

    /** A colour with an opacity from 0 to 1. */
    static int faded(int color, double opacity) {
        return (int) Math.round(255 * opacity) << 24 | (color & 0xFFFFFF);
    }
}

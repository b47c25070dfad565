package eigentone.fem.picture;

import eigentone.fem.text.Text;

/**
 * An SI unit with a prefix.
 *
 * @param unit its symbol, such as {@code µm}
 * @param size in the plain unit
 */
record Prefixed(String unit, double size) {
    private static final String PREFIXES = "afpnµm kMGT";

    /** The one in which a value lies from 1 to 1000. */
    static Prefixed fitting(double value, String unit) {
        int plain = PREFIXES.indexOf(' ');
        int power = value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)) / 3 + 1e-6);
        power = Math.max(-plain, Math.min(PREFIXES.length() - 1 - plain, power));
        return new Prefixed((PREFIXES.charAt(plain + power) + unit).strip(), Math.pow(1000, power));
    }

    /** To three digits, such as {@code −12.5 µm}. */
    static String format(double value, String unit) {
        Prefixed scale = fitting(value, unit);
        return Ruler.minus(Text.rounded(scale.of(value), 3)) + " " + scale.unit;
    }

    double of(double value) {
        return value / size;
    }
}

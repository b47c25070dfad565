package eigentone.fem.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Formats numbers and makes foreign text harmless. */
public final class Text {
    private Text() {}

    /** Rounded to so many significant digits, trailing zeros included: {@code 3400.00}. */
    public static String significant(double value, int digits) {
        if (value == 0 || !Double.isFinite(value)) {
            return value == 0 ? "0" : Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits));
        return write(rounded.setScale(rounded.scale() + digits - rounded.precision()));
    }

    /** Rounded to at most so many significant digits: {@code 3400}. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? write(new BigDecimal(value, new MathContext(digits)).stripTrailingZeros())
                : Double.toString(value);
    }

    private static String write(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -6 && exponent < 12
                ? number.toPlainString()
                : number.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** A number of things: {@code 1 mode}, {@code 12,000 modes}. */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a, b or c". */
    public static String either(List<String> words) {
        int last = words.size() - 1;
        return last < 1 ? String.join("", words) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    /** With commas between the thousands. */
    public static String grouped(long number) {
        // The one locale for which the formatter loads no tables.
        return String.format(Locale.US, "%,d", number);
    }

    /**
     * Text on one line that cannot steer a terminal or spoil an XML file: line breaks and tabs become spaces, and
     * control characters, direction marks and what is no character at all become U+FFFD.
     */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isWhitespace(c) ? ' ' : isSafe(c) ? c : 0xFFFD));
        return safe.toString();
    }

    /** Printable text that stays text in HTML and XML, in an element or an attribute. */
    public static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static boolean isSafe(int c) {
        int type = Character.getType(c);
        boolean direction = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return type != Character.CONTROL && type != Character.SURROGATE && !direction && (c & 0xFFFE) != 0xFFFE;
    }
}

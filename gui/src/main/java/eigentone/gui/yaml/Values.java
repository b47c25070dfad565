package eigentone.gui.yaml;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values that edits take, and how they are written: strings, numbers, booleans, and lists and maps of them. */
public final class Values {
    private static final Pattern JSON_LITERAL = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern PLAIN =
            Pattern.compile("(?!null$|Null$|NULL$|--)-?[\\p{L}\\d_(.+/][\\p{L}\\d_ ().+\\-*/^']*(?<! )");

    private Values() {}

    /** A map that keeps its order, from keys and values in turn. */
    public static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
        }
        return map;
    }

    /** A number to 12 digits, which drops the noise of arithmetic: {@code 0.3}, {@code 7850}, {@code 2.1e11}. */
    public static String number(double value) {
        return number(value, 12);
    }

    /** A number to so many significant digits, without trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Whether a text is a plain number, without names, operators or a unit. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static String text(Object scalar) {
        return scalar instanceof Double value ? number(value) : scalar.toString();
    }

    /** On one line, valid in block and flow context alike. */
    static String write(Object value, boolean json) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> write(item, json)).collect(Collectors.joining(", ", "[", "]"));
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey().toString(), json) + ": " + write(entry.getValue(), json))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        String text = text(value);
        return (json ? JSON_LITERAL : PLAIN).matcher(text).matches() ? text : quote(text);
    }

    static String key(String key, boolean json) {
        return json ? quote(key) : write(key, false);
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}

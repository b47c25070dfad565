package eigentone.fem.reader;

import eigentone.fem.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The units that may follow a number: symbols joined by {@code /}, {@code *} or {@code ·}, as in {@code kg/m^3}. */
final class Units {

    /** A space joins symbols only above the line, as in {@code N s/m^3}. */
    private static final Pattern FACTOR =
            Pattern.compile("([/*·⋅ ]?)(rad/s\\b|[%°]|\\p{L}+)(\\^-?[1-4](?![\\d.])|[²³]|[234](?![\\w.]))?(?!\\w)");

    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * 9.80665;
    private static final Map<String, Quantity> SYMBOLS = symbols();

    private static final Map<String, String> NAMES = Map.of(
            "m",
            "a length",
            "kg",
            "a mass",
            "s",
            "a time",
            "Hz",
            "a frequency",
            "N",
            "a force",
            "Pa",
            "a pressure",
            "m/s",
            "a speed",
            "m/s^2",
            "an acceleration",
            "kg/m^3",
            "a density",
            "m^2",
            "an area");

    /** A unit and the place in the text where it ends. */
    record Match(Quantity unit, int end) {}

    private Units() {}

    /** The longest unit that starts at {@code from}; a name for which {@code isTaken} holds is no unit after a '*'. */
    static Optional<Match> read(String text, int from, Predicate<String> isTaken) {
        Quantity unit = Quantity.bare(1);
        boolean below = false;
        int end = from;
        Matcher factor = FACTOR.matcher(text);
        while (factor.region(end, text.length()).lookingAt()) {
            String joint = factor.group(1);
            Quantity symbol = SYMBOLS.get(factor.group(2));
            boolean divides = joint.equals("/");
            if (symbol == null
                    || joint.isEmpty() != (end == from)
                    || (below && !divides)
                    || (joint.equals("*") && isTaken.test(factor.group(2)))) {
                break;
            }
            below = divides;
            Quantity power = symbol.power(exponent(factor.group(3)));
            unit = divides ? unit.over(power) : unit.times(power);
            end = factor.end();
        }
        return end == from ? Optional.empty() : Optional.of(new Match(unit, end));
    }

    /** The unit with which a description such as "kg/m^3" or "N/m per metre" starts; 1 for none. */
    static Quantity of(String description) {
        return read(description, 0, name -> false).map(Match::unit).orElse(Quantity.bare(1));
    }

    /** The symbols that differ from a word only in case, which matters: mPa is not MPa. */
    static List<String> like(String word) {
        return SYMBOLS.keySet().stream().filter(word::equalsIgnoreCase).sorted().toList();
    }

    static String describe(Quantity quantity) {
        String symbol = symbol(quantity);
        return symbol.isEmpty() ? "a pure number" : NAMES.getOrDefault(symbol, "a quantity in " + symbol);
    }

    /** The SI unit of a quantity. */
    static String symbol(Quantity quantity) {
        return NAMES.keySet().stream()
                .filter(symbol -> of(symbol).hasDimensionOf(quantity))
                .findAny()
                .orElseGet(() -> (power("kg", quantity.mass())
                                + power("m", quantity.length())
                                + power("s", quantity.time()))
                        .strip());
    }

    private static String power(String symbol, double exponent) {
        return exponent == 0 ? "" : " " + symbol + (exponent == 1 ? "" : "^" + Text.rounded(exponent, 3));
    }

    private static int exponent(@Nullable String written) {
        return written == null
                ? 1
                : Integer.parseInt(written.replace("^", "").replace('²', '2').replace('³', '3'));
    }

    private static Map<String, Quantity> symbols() {
        Map<String, Quantity> symbols = new HashMap<>();
        Quantity metre = new Quantity(1, 0, 1, 0);
        Quantity kilogram = new Quantity(1, 1, 0, 0);
        Quantity hertz = new Quantity(1, 0, 0, -1);
        Quantity newton = new Quantity(1, 1, 1, -2);
        Quantity pascal = new Quantity(1, 1, -1, -2);
        Map<String, Quantity> prefixed = Map.of(
                "m",
                metre,
                "g",
                kilogram.withValue(1e-3),
                "s",
                hertz.power(-1),
                "Hz",
                hertz,
                "N",
                newton,
                "Pa",
                pascal,
                "Ns",
                newton.over(hertz));
        // Micro is written with the micro sign, the Greek letter or a plain u.
        Map<String, Double> prefixes = Map.of(
                "", 1.0, "n", 1e-9, "µ", 1e-6, "μ", 1e-6, "u", 1e-6, "m", 1e-3, "c", 1e-2, "k", 1e3, "M", 1e6, "G",
                1e9);
        prefixed.forEach((symbol, unit) -> prefixes.forEach(
                (prefix, factor) -> symbols.put(prefix + symbol, unit.withValue(unit.value() * factor))));
        // Nobody means these, and reading 15 MM or 210 mpa as written would be silently wrong by many orders.
        List.of("Mm", "Gm", "Ms", "Gs", "mPa").forEach(symbols::remove);
        symbols.put("dm", metre.withValue(0.1));
        symbols.put("in", metre.withValue(0.0254));
        symbols.put("ft", metre.withValue(0.3048));
        symbols.put("t", kilogram.withValue(1000));
        symbols.put("lb", kilogram.withValue(POUND));
        symbols.put("lbf", newton.withValue(POUND_FORCE));
        symbols.put("bar", pascal.withValue(1e5));
        symbols.put("psi", pascal.withValue(POUND_FORCE / (0.0254 * 0.0254)));
        symbols.put("ksi", pascal.withValue(1000 * POUND_FORCE / (0.0254 * 0.0254)));
        symbols.put("rpm", hertz.withValue(1.0 / 60));
        symbols.put("rad/s", hertz.withValue(1 / (2 * Math.PI)));
        symbols.put("deg", Quantity.bare(Math.PI / 180));
        symbols.put("°", Quantity.bare(Math.PI / 180));
        symbols.put("%", Quantity.bare(0.01));
        return Map.copyOf(symbols);
    }
}

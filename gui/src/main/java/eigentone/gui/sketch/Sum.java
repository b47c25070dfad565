package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An expression as a sum of terms, each a number times some text that is not looked into. Like terms are gathered, so
 * that {@code 1 + wall} moved twice by 0.1 is {@code 1.2 + wall}.
 */
final class Sum {
    private static final String UNSIGNED = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?" + UNSIGNED + "\\s*");
    private static final Pattern MULTIPLE = Pattern.compile("(" + UNSIGNED + ")\\s*\\*(?!\\*)\\s*([^-+\\s].*)");
    /** A sign after this belongs to an operand or to an exponent, and starts no term. */
    private static final Pattern UNFINISHED =
            Pattern.compile("(?s).*([-+*/^]\\s*|(?<![\\p{L}\\d_.])(\\d+\\.?\\d*|\\.\\d+)[eE])|\\s*");

    private static final String CONSTANT = "";
    private static final int DIGITS = 12;

    private final Map<String, Double> terms = new LinkedHashMap<>();

    private Sum() {}

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    static Sum parse(String expression) {
        String text = expression.replace('−', '-').replace('–', '-');
        Sum sum = new Sum();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0
                    && (c == '+' || c == '-')
                    && !UNFINISHED.matcher(text.substring(start, i)).matches()) {
                sum.addTerm(text.substring(start, i).strip(), 1);
                start = i;
            }
        }
        sum.addTerm(text.substring(start).strip(), 1);
        return sum;
    }

    private void addTerm(String term, double sign) {
        Matcher multiple = MULTIPLE.matcher(term);
        if (term.startsWith("-") || term.startsWith("+")) {
            addTerm(term.substring(1).strip(), term.startsWith("-") ? -sign : sign);
        } else if (isNumber(term)) {
            terms.merge(CONSTANT, sign * Double.parseDouble(term), Sum::add);
        } else if (multiple.matches()) {
            terms.merge(multiple.group(2), sign * Double.parseDouble(multiple.group(1)), Sum::add);
        } else {
            terms.merge(term, sign, Sum::add);
        }
    }

    /** The sum to twelve digits of the larger, so that what cancels leaves no noise. */
    static double add(double a, double b) {
        double larger = Math.max(Math.abs(a), Math.abs(b));
        if (larger == 0 || !Double.isFinite(a + b)) {
            return a + b;
        }
        int scale = DIGITS - 1 - (int) Math.floor(Math.log10(larger));
        return BigDecimal.valueOf(a + b).setScale(scale, RoundingMode.HALF_EVEN).doubleValue();
    }

    Sum plus(Sum other) {
        Sum sum = times(1);
        other.terms.forEach((term, factor) -> sum.terms.merge(term, factor, Sum::add));
        return sum;
    }

    Sum times(double scale) {
        Sum product = new Sum();
        terms.forEach((term, factor) -> product.terms.put(term, scale * factor));
        return product;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.forEach((term, factor) -> {
            if (factor != 0) {
                String size = Values.number(Math.abs(factor));
                text.append(text.isEmpty() ? (factor < 0 ? "-" : "") : factor < 0 ? " - " : " + ")
                        .append(term.equals(CONSTANT) ? size : size.equals("1") ? term : size + "*" + term);
            }
        });
        return text.isEmpty() ? "0" : text.toString();
    }
}

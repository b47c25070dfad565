package eigentone.fem.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates arithmetic by recursive descent. Powers bind tightest and to the right, so −2^2 = −4 and 2^3^2 = 512.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Expression {
    static final int MAX_LENGTH = 2000;

    private static final int MAX_DEPTH = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    private final String text;
    private final ToDoubleFunction<String> variables;
    private int position;
    private int depth;

    private Expression(String text, ToDoubleFunction<String> variables) {
        this.text = text.replace('−', '-').replace('–', '-').replace("**", "^");
        this.variables = variables;
    }

    /**
     * The value of an expression, which may be infinite or NaN.
     *
     * @param variables is asked for every name but {@code pi}
     * @throws BadValue if it is not an expression
     */
    static double evaluate(String text, ToDoubleFunction<String> variables) {
        if (text.length() > MAX_LENGTH) {
            throw new BadValue("the expression is longer than " + MAX_LENGTH + " characters", "use parameters");
        }
        Expression parser = new Expression(text, variables);
        double value = parser.sum();
        if (!parser.rest().isEmpty()) {
            throw parser.unexpected();
        }
        return value;
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    private double sum() {
        double value = product();
        while (true) {
            if (accept('+')) {
                value += product();
            } else if (accept('-')) {
                value -= product();
            } else {
                return value;
            }
        }
    }

    private double product() {
        double value = signed();
        while (true) {
            if (accept('*')) {
                value *= signed();
            } else if (accept('/')) {
                value /= signed();
            } else {
                return value;
            }
        }
    }

    private double signed() {
        if (++depth > MAX_DEPTH) {
            throw new BadValue("the expression is nested more than " + MAX_DEPTH + " levels deep", "use parameters");
        }
        double value;
        if (accept('-')) {
            value = -signed();
        } else if (accept('+')) {
            value = signed();
        } else {
            double base = atom();
            value = accept('^') ? StrictMath.pow(base, signed()) : base;
        }
        depth--;
        return value;
    }

    private double atom() {
        if (accept('(')) {
            double value = sum();
            close();
            return value;
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            return Double.parseDouble(number);
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw new BadValue(
                    Words.quote(text) + " is not a number or a complete expression",
                    "write a number such as 2.1e11, or arithmetic such as 2*(radius + wall)");
        } else if (accept('(')) {
            return MathFunction.named(name).apply(arguments());
        }
        return name.equals("pi") ? Math.PI : variables.applyAsDouble(name);
    }

    private List<Double> arguments() {
        List<Double> values = new ArrayList<>();
        do {
            values.add(sum());
        } while (accept(','));
        close();
        return values;
    }

    private void close() {
        if (!accept(')')) {
            throw rest().isEmpty() ? new BadValue(Words.quote(text) + " lacks a ')'", "add it") : unexpected();
        }
    }

    /** Explains why a complete operand is followed by something other than an operator. */
    private BadValue unexpected() {
        String rest = rest();
        String quoted = Words.quote(text);
        if (rest.matches(",\\d.*")) {
            return text.matches(".*,\\d{3}(,.*|\\..*)?") && !text.matches("-?0,.*")
                    ? new BadValue(quoted + " has a decimal comma or a thousands separator", withoutCommas())
                    : new BadValue(quoted + " has a decimal comma", "write " + text.replace(',', '.'));
        } else if (rest.matches("[_'’.]?\\d.*")) {
            return new BadValue(quoted + " is not one number", "write its digits without separators");
        } else if (NAME.matcher(rest).lookingAt()) {
            return new BadValue(
                    quoted + " has " + Words.quote(rest) + " where an operator should follow",
                    "write '*' to multiply, and leave out units: lengths are in the model's units, all else is SI");
        }
        return new BadValue(
                quoted + " cannot be read from " + Words.quote(rest) + " on", "the operators are + - * / and ^");
    }

    private String withoutCommas() {
        String whole = text.replace(",", "");
        boolean ambiguous = whole.length() == text.length() - 1 && !text.contains(".");
        return "write " + (ambiguous ? text.replace(',', '.') + " or " : "") + whole;
    }

    private boolean accept(char symbol) {
        skipSpaces();
        boolean found = position < text.length() && text.charAt(position) == symbol;
        position += found ? 1 : 0;
        return found;
    }

    /** The token that starts here, or an empty string. */
    private String take(Pattern token) {
        skipSpaces();
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return "";
        }
        position = matcher.end();
        return matcher.group();
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private String rest() {
        return text.substring(position).strip();
    }
}

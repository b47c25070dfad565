package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Evaluates arithmetic by recursive descent. Powers bind tightest and to the right, so −2^2 = −4 and 2^3^2 = 512.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number [unit] | name | name "(" sum {"," sum} ")" | "(" sum ")" [unit]
 * </pre>
 */
final class Expression {
    static final int MAX_LENGTH = 2000;

    private static final int MAX_DEPTH = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");

    private final String text;
    private final Scope scope;
    private int position;
    private int depth;

    /** What an expression may refer to. */
    interface Scope {
        /** The value of any name but {@code pi}. */
        Quantity valueOf(String name);

        /** Whether a name is a parameter's, and so not a unit where it could be either. */
        default boolean defines(String name) {
            return false;
        }

        /** The unit of a bare number that is added to a length. */
        default LengthUnit units() {
            return LengthUnit.METRE;
        }
    }

    private Expression(String text, Scope scope) {
        this.text = text.replace('−', '-').replace('–', '-').replace("**", "^");
        this.scope = scope;
    }

    /**
     * The value of an expression, which may be infinite or NaN.
     *
     * @throws BadValue if it is not an expression
     */
    static Quantity evaluate(String text, Scope scope) {
        if (text.length() > MAX_LENGTH) {
            throw new BadValue("the expression is longer than " + MAX_LENGTH + " characters", "use parameters");
        }
        Expression parser = new Expression(text, scope);
        Quantity value = parser.sum();
        if (!parser.rest().isEmpty()) {
            throw parser.unexpected();
        }
        return value;
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    private Quantity sum() {
        Quantity value = product();
        while (true) {
            int sign = accept('+') ? 1 : accept('-') ? -1 : 0;
            if (sign == 0) {
                return value;
            }
            Quantity term = product();
            Quantity left = value.beside(term, scope.units());
            value = left.withValue(
                    left.value() + sign * term.beside(left, scope.units()).value());
        }
    }

    private Quantity product() {
        Quantity value = signed();
        while (true) {
            if (accept('*')) {
                value = value.times(signed());
            } else if (accept('/')) {
                value = value.over(signed());
            } else {
                return value;
            }
        }
    }

    private Quantity signed() {
        if (++depth > MAX_DEPTH) {
            throw new BadValue("the expression is nested more than " + MAX_DEPTH + " levels deep", "use parameters");
        }
        Quantity value;
        if (accept('-')) {
            value = signed().times(Quantity.bare(-1));
        } else if (accept('+')) {
            value = signed();
        } else {
            Quantity base = atom();
            value = accept('^') ? MathFunction.POW.apply(List.of(base, signed()), scope.units()) : base;
        }
        depth--;
        return value;
    }

    private Quantity atom() {
        if (accept('(')) {
            Quantity value = sum();
            close();
            return withUnit(value);
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            return withUnit(Quantity.bare(Double.parseDouble(number)));
        }
        String name = take(NAME);
        if (name.isEmpty()) {
            throw new BadValue(
                    Words.quote(text) + " is not a number or a complete expression",
                    "write a number such as 2.1e11, or arithmetic such as 2*(radius + wall)");
        } else if (accept('(')) {
            return MathFunction.named(name).apply(arguments(), scope.units());
        }
        return name.equals("pi") ? Quantity.bare(Math.PI) : scope.valueOf(name);
    }

    private Quantity withUnit(Quantity value) {
        skipSpaces();
        if (position == text.length() || "+-*/^),".indexOf(text.charAt(position)) >= 0) {
            return value;
        }
        Optional<Units.Match> match = Units.read(text, position, scope::defines);
        position = match.map(Units.Match::end).orElse(position);
        return match.map(found -> value.times(found.unit())).orElse(value);
    }

    private List<Quantity> arguments() {
        List<Quantity> values = new ArrayList<>();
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
            List<String> units = Units.like(take(NAME));
            return new BadValue(
                    quoted + " has " + Words.quote(rest) + " where a unit or an operator should follow",
                    units.isEmpty()
                            ? "write '*' to multiply, or a unit such as mm, GPa or kg/m^3"
                            : "a unit follows a number, and its case matters: " + Text.either(units));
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

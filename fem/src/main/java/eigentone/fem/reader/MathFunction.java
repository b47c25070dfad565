package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The functions of expressions. Angles are in radians. {@link StrictMath} gives every machine the same geometry. */
enum MathFunction {
    SQRT(1),
    CBRT(1),
    ABS(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    RADIANS(1),
    DEGREES(1),
    ATAN2(2),
    HYPOT(2),
    POW(2),
    MIN(2),
    MAX(2);

    private final int arity;

    MathFunction(int arity) {
        this.arity = arity;
    }

    static MathFunction named(String name) {
        List<String> labels = Arrays.stream(values()).map(MathFunction::label).toList();
        if (!labels.contains(name)) {
            throw new BadValue("there is no function " + Words.quote(name), Words.suggest(name, labels));
        }
        return values()[labels.indexOf(name)];
    }

    Quantity apply(List<Quantity> arguments, LengthUnit units) {
        if (arguments.size() != arity) {
            throw new BadValue(
                    label() + " takes " + (arity == 1 ? "one argument" : "two arguments") + ", not " + arguments.size(),
                    "commas separate arguments, and decimals take a point");
        }
        Quantity x = arguments.get(0);
        Quantity y = arguments.get(arity - 1);
        if (this == HYPOT || this == MIN || this == MAX || this == ATAN2) {
            x = x.beside(y, units);
            y = y.beside(x, units);
        }
        double value = apply(x.value(), y.value());
        return switch (this) {
            case SQRT -> x.power(0.5).withValue(value);
            case CBRT -> x.power(1.0 / 3).withValue(value);
            case ABS, HYPOT, MIN, MAX -> x.withValue(value);
            case ATAN2 -> Quantity.bare(value);
            case POW -> x.power(pure(y).value());
            default -> pure(x).withValue(value);
        };
    }

    private Quantity pure(Quantity argument) {
        if (!argument.isBare()) {
            throw new BadValue(
                    (this == POW ? "an exponent" : "the argument of " + label()) + " must be a pure number, not "
                            + argument.dimension(),
                    "check the units");
        }
        return argument;
    }

    private double apply(double x, double y) {
        return switch (this) {
            case SQRT -> StrictMath.sqrt(x);
            case CBRT -> StrictMath.cbrt(x);
            case ABS -> StrictMath.abs(x);
            case EXP -> StrictMath.exp(x);
            case LOG -> StrictMath.log(x);
            case LOG10 -> StrictMath.log10(x);
            case SIN -> StrictMath.sin(x);
            case COS -> StrictMath.cos(x);
            case TAN -> StrictMath.tan(x);
            case ASIN -> StrictMath.asin(x);
            case ACOS -> StrictMath.acos(x);
            case ATAN -> StrictMath.atan(x);
            case SINH -> StrictMath.sinh(x);
            case COSH -> StrictMath.cosh(x);
            case TANH -> StrictMath.tanh(x);
            case FLOOR -> StrictMath.floor(x);
            case CEIL -> StrictMath.ceil(x);
            case ROUND -> StrictMath.copySign(StrictMath.floor(StrictMath.abs(x) + 0.5), x);
            case RADIANS -> StrictMath.toRadians(x);
            case DEGREES -> StrictMath.toDegrees(x);
            case ATAN2 -> StrictMath.atan2(x, y);
            case HYPOT -> StrictMath.hypot(x, y);
            case POW -> StrictMath.pow(x, y);
            case MIN -> StrictMath.min(x, y);
            case MAX -> StrictMath.max(x, y);
        };
    }

    private String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

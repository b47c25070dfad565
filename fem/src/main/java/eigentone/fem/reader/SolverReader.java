package eigentone.fem.reader;

import eigentone.fem.model.SolverSettings;
import eigentone.fem.model.SolverSettings.Method;
import eigentone.fem.model.SolverSettings.Preconditioner;
import eigentone.fem.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the section {@code solver}, which may be left out. */
final class SolverReader {

    static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "method",
                            "tolerance",
                            "certify",
                            "scaling",
                            "estimate_error",
                            "preconditioner",
                            "drop_tolerance",
                            "cutoff_hz"),
                    SubstructuringReader.KEYS.stream())
            .toList();

    private final Numbers numbers;

    SolverReader(Numbers numbers) {
        this.numbers = numbers;
    }

    SolverSettings read(Field section) {
        SolverSettings defaults = SolverSettings.DEFAULT;
        Keys keys = section.keys(KEYS);
        Optional<Method> named = keys.get("method").choice(List.of(Method.values()), Method::label);
        Method method = named.orElse(defaults.method());
        if (named.isPresent() || !keys.has("method")) {
            restrict(keys, "scaling", method, Method::isArnoldiSep);
            restrict(keys, "preconditioner", method, Method::isPreconditioned);
            restrict(keys, "drop_tolerance", method, Method::isPreconditioned);
            restrict(keys, "cutoff_hz", method, Method::isReduced);
            SubstructuringReader.KEYS.forEach(key -> restrict(keys, key, method, Method.AMLS::equals));
        }
        return new SolverSettings(
                method,
                within(keys.get("tolerance"), "1e-14", "1e-2", "it is the largest residual allowed, 1e-8 by default")
                        .orElse(defaults.tolerance()),
                keys.get("certify").isTrue(),
                !keys.has("scaling") || keys.get("scaling").isTrue(),
                !keys.has("estimate_error") || keys.get("estimate_error").isTrue(),
                keys.get("preconditioner")
                        .choice(List.of(Preconditioner.values()), Preconditioner::label)
                        .orElse(defaults.preconditioner()),
                within(keys.get("drop_tolerance"), "0", "1", "it is relative to the diagonal"),
                keys.has("cutoff_hz")
                        ? OptionalDouble.of(numbers.positive(keys.get("cutoff_hz"), "Hz"))
                        : OptionalDouble.empty(),
                SubstructuringReader.read(keys));
    }

    private OptionalDouble within(Field field, String low, String high, String meaning) {
        DoublePredicate inside = x -> x >= Double.parseDouble(low) && x <= Double.parseDouble(high);
        return field.isPresent()
                ? OptionalDouble.of(numbers.number(field, inside, "from " + low + " to " + high, meaning))
                : OptionalDouble.empty();
    }

    /** A setting that the method would ignore is more likely a slip than meant. */
    private static void restrict(Keys keys, String key, Method method, Predicate<Method> takes) {
        if (!takes.test(method)) {
            List<String> others =
                    Stream.of(Method.values()).filter(takes).map(Method::label).toList();
            keys.refuse(
                    key,
                    "the method " + method.label() + " has no such setting",
                    "remove it, or use " + Text.either(others));
        }
    }
}

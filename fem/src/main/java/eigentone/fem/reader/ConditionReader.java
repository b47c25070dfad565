package eigentone.fem.reader;

import eigentone.fem.model.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a boundary's {@code type} and the numbers that go with it. */
final class ConditionReader {
    /** One condition of each type; its numbers are read once the type is known. */
    private static final List<Condition> TYPES = Stream.<Condition>concat(
                    Arrays.stream(Condition.Plain.values()),
                    Stream.of(new Condition.Spring(Double.NaN), new Condition.Absorbing(Double.NaN, Double.NaN)))
            .toList();

    private final Numbers numbers;

    ConditionReader(Numbers numbers) {
        this.numbers = numbers;
    }

    Optional<Condition> read(Keys keys) {
        return keys.require("type", "clamped").choice(TYPES, Condition::label).map(type -> {
            if (type instanceof Condition.Absorbing) {
                keys.refuse("stiffness", "only a spring has a stiffness", "call an absorbing wall's stiffness alpha");
                return absorbing(keys);
            }
            for (String key : List.of("alpha", "beta")) {
                keys.refuse(key, "only an absorbing wall has " + key, "remove it, or use type: absorbing");
            }
            if (type instanceof Condition.Spring) {
                return new Condition.Spring(numbers.positive(keys.require("stiffness", "1e10"), "N/m^3"));
            }
            keys.refuse("stiffness", "only a spring has a stiffness", "remove it, or use type: spring");
            return type;
        });
    }

    /** Beta is never assumed: a wall that absorbs nothing must say so. */
    private Condition absorbing(Keys keys) {
        double alpha = keys.has("alpha") ? numbers.nonNegative(keys.get("alpha"), "N/m^3") : 0;
        double beta = numbers.nonNegative(keys.require("beta", "200"), "N s/m^3");
        if (alpha == 0 && beta == 0) {
            keys.get("beta").fault("alpha and beta are both 0", "for a wall without pressure, use type: open");
        }
        return new Condition.Absorbing(alpha, beta);
    }
}

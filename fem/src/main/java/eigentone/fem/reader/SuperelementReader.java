package eigentone.fem.reader;

import eigentone.fem.model.Superelement;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads the section {@code superelement}, which may be left out. */
final class SuperelementReader {

    private SuperelementReader() {}

    static Optional<Superelement> read(Field section, Numbers numbers) {
        if (!section.isPresent()) {
            return Optional.empty();
        }
        Keys keys = section.keys(List.of("masters", "basis", "cutoff_hz", "modal_unknowns"));
        String truncation =
                keys.oneOf("the truncation", List.of("cutoff_hz", "modal_unknowns"), "add cutoff_hz or modal_unknowns");
        Field limit = keys.get(truncation);
        return Optional.of(new Superelement(
                keys.require("masters", "base").scalar("the name of a boundary").orElse(""),
                keys.get("basis")
                        .choice(List.of(Superelement.Basis.values()), Superelement.Basis::label)
                        .orElse(Superelement.Basis.COUPLED),
                truncation.equals("cutoff_hz")
                        ? OptionalDouble.of(numbers.positive(limit, "Hz"))
                        : OptionalDouble.empty(),
                truncation.equals("modal_unknowns")
                        ? OptionalInt.of(numbers.count(limit, 1_000_000))
                        : OptionalInt.empty()));
    }
}

package eigentone.fem.reader;

import eigentone.fem.model.Substructuring;
import java.util.List;

/** Reads the keys of {@code solver} that only {@code amls} has. */
final class SubstructuringReader {

    static final List<String> KEYS = List.of();

    private SubstructuringReader() {}

    static Substructuring read(Keys solver) {
        return new Substructuring(solver.has("tolerance"));
    }
}

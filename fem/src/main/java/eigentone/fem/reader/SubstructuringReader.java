package eigentone.fem.reader;

import eigentone.fem.model.Substructuring;
import eigentone.fem.model.Substructuring.Projection;
import java.util.List;

/** Reads the keys of {@code solver} that only {@code amls} has. */
final class SubstructuringReader {

    static final List<String> KEYS = List.of("coupling", "enrichment", "projection");

    private SubstructuringReader() {}

    static Substructuring read(Keys solver) {
        return new Substructuring(
                solver.has("tolerance"),
                !solver.has("coupling") || solver.get("coupling").isTrue(),
                !solver.has("enrichment") || solver.get("enrichment").isTrue(),
                solver.get("projection")
                        .choice(List.of(Projection.values()), Projection::label)
                        .orElse(Substructuring.DEFAULT.projection()));
    }
}

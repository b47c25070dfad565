package eigentone.fem.matrix;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The matrices of K + s(D + G) + s²M. */
public record Matrices(
        NamedMatrix stiffness, NamedMatrix mass, Optional<NamedMatrix> damping, Optional<NamedMatrix> gyroscopic) {
    /** @throws ModelException if their sizes differ */
    public Matrices {
        List<Fault> faults = Stream.of(Stream.of(mass), damping.stream(), gyroscopic.stream())
                .flatMap(matrices -> matrices)
                .filter(matrix -> matrix.size() != stiffness.size())
                .map(matrix -> new Fault(
                        Location.of(matrix.name()),
                        "",
                        "the matrix has the size " + matrix.size() + ", but the stiffness " + stiffness.name() + " has "
                                + stiffness.size(),
                        "write all matrices for the same unknowns"))
                .toList();
        if (!faults.isEmpty()) {
            throw new ModelException(faults);
        }
    }
}

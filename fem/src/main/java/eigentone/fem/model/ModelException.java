package eigentone.fem.model;

import java.util.List;
import java.util.stream.Collectors;

/** A model cannot be read, meshed or solved as it is written. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public ModelException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public ModelException(Fault fault) {
        this(List.of(fault));
    }

    /** Everything that was found wrong; at least one. */
    public List<Fault> faults() {
        return faults;
    }
}

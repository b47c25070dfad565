package eigentone.mesh.layout;

import java.util.List;
import java.util.stream.Collectors;

/** A painting that cannot be meshed, with every fault that was found in it. */
public final class GeometryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<GeometryFault> faults;

    public GeometryException(List<GeometryFault> faults) {
        super(faults.stream().map(GeometryFault::cause).collect(Collectors.joining("; ")));
        this.faults = List.copyOf(faults);
    }

    public GeometryException(GeometryFault fault) {
        this(List.of(fault));
    }

    public List<GeometryFault> faults() {
        return faults;
    }
}

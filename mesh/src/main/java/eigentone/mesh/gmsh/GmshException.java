package eigentone.mesh.gmsh;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.GeometryFault;

/** A file cannot be read as a plane mesh. The message gives the cause, with places in the file's own unit. */
public final class GmshException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String fix;

    GmshException(int line, String cause, String fix) {
        super(cause);
        this.line = line;
        this.fix = fix;
    }

    GmshException(String cause, String fix) {
        this(0, cause, fix);
    }

    /** A problem at a place. */
    static String at(String problem, Point place, double unit) {
        return GeometryFault.ofLayer(GeometryFault.NONE, problem, place).cause(unit);
    }

    /** The line of a text file, from 1; 0 if the fault has none. */
    public int line() {
        return line;
    }

    /** What is likely to mend it. */
    public String fix() {
        return fix;
    }
}

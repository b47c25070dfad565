package eigentone.fem.result;

/** Where the mesh's error arises. */
@FunctionalInterface
public interface ErrorMap {

    /** The largest part that a triangle adds to the relative error of any listed mode. */
    double at(int triangle);
}

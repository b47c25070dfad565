package eigentone.assembly.form;

/** The point at which an integrand is taken. */
public interface Site {
    double x();

    double y();

    /** The field with these unknowns, here; valid until the next call. */
    Basis field(double[] vector);
}

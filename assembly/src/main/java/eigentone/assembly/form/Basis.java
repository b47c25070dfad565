package eigentone.assembly.form;

/** One basis function at one point: a shape function N, times a constant unit direction d if it is a displacement. */
public final class Basis {
    private double n;
    private double nx;
    private double ny;
    private double dx;
    private double dy;

    Basis() {}

    void direct(double x, double y) {
        dx = x;
        dy = y;
    }

    void set(double value, double byX, double byY) {
        n = value;
        nx = byX;
        ny = byY;
    }

    /** p. */
    public double value() {
        return n;
    }

    /** u·v, or pq. */
    public double dot(Basis other) {
        return n * other.n * (dx * other.dx + dy * other.dy);
    }

    /** u·(x, y). */
    public double along(double x, double y) {
        return n * (dx * x + dy * y);
    }

    /** ∇p·∇q. */
    public double gradientDot(Basis other) {
        return nx * other.nx + ny * other.ny;
    }

    /** div u. */
    public double divergence() {
        return dx * nx + dy * ny;
    }

    /** ε(u) : ε(v), with ε = (∇u + ∇uᵀ)/2. */
    public double strainDot(Basis other) {
        return dx * nx * other.dx * other.nx + dy * ny * other.dy * other.ny + shear() * other.shear() / 2;
    }

    private double shear() {
        return dx * ny + dy * nx;
    }
}

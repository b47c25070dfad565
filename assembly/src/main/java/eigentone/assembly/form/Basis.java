package eigentone.assembly.form;

import eigentone.assembly.space.Heading;

/**
 * A function's value and gradient at one point. A pressure counts as the x component of a vector.
 *
 * <p>In a body of revolution these are the amplitudes of cos nθ and sin nθ. The products below pair only entries that
 * vary alike, so that one weak form serves the plane and every harmonic. In the plane, all entries with a z are 0.
 */
public final class Basis {
    private double x;
    private double y;
    private double z;
    private double xByX;
    private double xByY;
    private double xByZ;
    private double yByX;
    private double yByY;
    private double yByZ;
    private double zByX;
    private double zByY;
    private double zByZ;

    Basis() {}

    /** A shape function N with the gradient (nx, ny), times a constant direction. */
    void setDirected(double n, double nx, double ny, Heading heading) {
        x = n * heading.x();
        y = n * heading.y();
        z = n * heading.z();
        xByX = nx * heading.x();
        xByY = ny * heading.x();
        yByX = nx * heading.y();
        yByY = ny * heading.y();
        zByX = nx * heading.z();
        zByY = ny * heading.z();
    }

    /** Adds the derivatives round the axis, (1/r) ∂/∂θ. A displacement's unit vectors turn with θ too. */
    void revolve(int harmonic, double overRadius, boolean isDisplacement) {
        xByZ = -(harmonic * x + z) * overRadius;
        yByZ = -harmonic * y * overRadius;
        zByZ = isDisplacement ? (x + harmonic * z) * overRadius : 0;
    }

    /** slope · r, where r = (rx, ry) leads here from a fixed point. */
    void setRadial(double slope, double rx, double ry) {
        x = slope * rx;
        y = slope * ry;
        xByX = slope;
        xByY = 0;
        yByX = 0;
        yByY = slope;
    }

    void clear() {
        setDirected(0, 0, 0, Heading.X);
        revolve(0, 0, true);
    }

    void add(double factor, Basis other) {
        x += factor * other.x;
        y += factor * other.y;
        z += factor * other.z;
        xByX += factor * other.xByX;
        xByY += factor * other.xByY;
        xByZ += factor * other.xByZ;
        yByX += factor * other.yByX;
        yByY += factor * other.yByY;
        yByZ += factor * other.yByZ;
        zByX += factor * other.zByX;
        zByY += factor * other.zByY;
        zByZ += factor * other.zByZ;
    }

    /** p. */
    public double value() {
        return x;
    }

    /** u·v, or pq. */
    public double dot(Basis other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Ju·v, where J turns anticlockwise by a right angle. */
    public double cross(Basis other) {
        return x * other.y - y * other.x;
    }

    /** u·(ax, ay). */
    public double along(double ax, double ay) {
        return x * ax + y * ay;
    }

    /** ∇p·∇q, or in the plane ∇u : ∇v. */
    public double gradientDot(Basis other) {
        return xByX * other.xByX + xByY * other.xByY + xByZ * other.xByZ + yByX * other.yByX + yByY * other.yByY;
    }

    /** div u. */
    public double divergence() {
        return xByX + yByY + zByZ;
    }

    /** ε(u) : ε(v), with ε = (∇u + ∇uᵀ)/2. */
    public double strainDot(Basis other) {
        double shears = shear() * other.shear()
                + (xByZ + zByX) * (other.xByZ + other.zByX)
                + (yByZ + zByY) * (other.yByZ + other.zByY);
        return xByX * other.xByX + yByY * other.yByY + zByZ * other.zByZ + shears / 2;
    }

    /** Σₖ ∇uₖ·ε∇vₖ in the plane, where ε is the strain of this function. */
    public double strainBetween(Basis u, Basis v) {
        return xByX * (u.xByX * v.xByX + u.yByX * v.yByX)
                + yByY * (u.xByY * v.xByY + u.yByY * v.yByY)
                + shear() / 2 * (u.xByX * v.xByY + u.xByY * v.xByX + u.yByX * v.yByY + u.yByY * v.yByX);
    }

    /**
     * Lu = ∂u/∂θ − Ju, the change of u's polar components with the angle θ about a point from which r = (rx, ry) leads
     * here. It has no gradient.
     */
    public Basis byAngle(double rx, double ry) {
        Basis change = new Basis();
        change.x = rx * xByY - ry * xByX + y;
        change.y = rx * yByY - ry * yByX - x;
        return change;
    }

    private double shear() {
        return xByY + yByX;
    }
}

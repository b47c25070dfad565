package eigentone.assembly.form;

/** A function's value and gradient at one point. A pressure counts as the x component of a vector. */
public final class Basis {
    private double x;
    private double y;
    private double xByX;
    private double xByY;
    private double yByX;
    private double yByY;

    Basis() {}

    /** A shape function N with the gradient (nx, ny), times the constant direction (dx, dy). */
    void setDirected(double n, double nx, double ny, double dx, double dy) {
        x = n * dx;
        y = n * dy;
        xByX = nx * dx;
        xByY = ny * dx;
        yByX = nx * dy;
        yByY = ny * dy;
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
        setRadial(0, 0, 0);
    }

    void add(double factor, Basis other) {
        x += factor * other.x;
        y += factor * other.y;
        xByX += factor * other.xByX;
        xByY += factor * other.xByY;
        yByX += factor * other.yByX;
        yByY += factor * other.yByY;
    }

    /** p. */
    public double value() {
        return x;
    }

    /** u·v, or pq. */
    public double dot(Basis other) {
        return x * other.x + y * other.y;
    }

    /** Ju·v, where J turns anticlockwise by a right angle. */
    public double cross(Basis other) {
        return x * other.y - y * other.x;
    }

    /** u·(ax, ay). */
    public double along(double ax, double ay) {
        return x * ax + y * ay;
    }

    /** ∇p·∇q, or ∇u : ∇v. */
    public double gradientDot(Basis other) {
        return xByX * other.xByX + xByY * other.xByY + yByX * other.yByX + yByY * other.yByY;
    }

    /** div u. */
    public double divergence() {
        return xByX + yByY;
    }

    /** ε(u) : ε(v), with ε = (∇u + ∇uᵀ)/2. */
    public double strainDot(Basis other) {
        return xByX * other.xByX + yByY * other.yByY + shear() * other.shear() / 2;
    }

    /** Σₖ ∇uₖ·ε∇vₖ, where ε is the strain of this function. */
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

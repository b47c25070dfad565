package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;

/**
 * The quadratic map from the reference triangle (0, 0), (1, 0), (0, 1) onto one of a mesh's: x = origin + ξp + ηq +
 * 4(λ₀λ₁b₀ + λ₁λ₂b₁ + λ₂λ₀b₂), with λ = (1 − ξ − η, ξ, η).
 *
 * @param origin corner 0
 * @param p the vector from there to corner 1
 * @param q the vector from there to corner 2
 * @param b0 the vector from the middle of side 0's chord to the side's own middle
 * @param b1 the same for side 1
 * @param b2 the same for side 2
 */
public record TriangleMap(Point origin, Point p, Point q, Point b0, Point b1, Point b2) {
    private static final int NEWTON_STEPS = 12;

    public static TriangleMap of(Mesh mesh, int triangle) {
        Point origin = mesh.point(mesh.vertex(triangle, 0));
        return new TriangleMap(
                origin,
                mesh.point(mesh.vertex(triangle, 1)).minus(origin),
                mesh.point(mesh.vertex(triangle, 2)).minus(origin),
                mesh.bulge(mesh.edge(triangle, 0)),
                mesh.bulge(mesh.edge(triangle, 1)),
                mesh.bulge(mesh.edge(triangle, 2)));
    }

    public Point point(double xi, double eta) {
        return origin.plus(offset(xi, eta));
    }

    /** The (ξ, η) that map to a point, by Newton's method; NaN where that fails, as it may far outside. */
    public Point invert(Point point) {
        Point target = point.minus(origin);
        double xi = target.cross(q) / p.cross(q);
        double eta = p.cross(target) / p.cross(q);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Point miss = target.minus(offset(xi, eta));
            Point u = alongXi(xi, eta);
            Point v = alongEta(xi, eta);
            double dXi = miss.cross(v) / u.cross(v);
            double dEta = u.cross(miss) / u.cross(v);
            xi += dXi;
            eta += dEta;
            if (Math.abs(dXi) + Math.abs(dEta) < 1e-8) {
                return new Point(xi, eta);
            }
        }
        return new Point(Double.NaN, Double.NaN);
    }

    /** The area between the corners, as if the sides were straight. */
    public double straightArea() {
        return p.cross(q) / 2;
    }

    /**
     * Whether the Jacobian is positive throughout. The derivatives are linear, Σ λᵢ uᵢ and Σ λᵢ vᵢ, so it is a
     * quadratic form in λ. That is positive on the triangle if its matrix is strictly copositive, for which order 3 has
     * a closed criterion: Hadeler, "On copositive matrices".
     */
    public boolean isValid() {
        Point[] u = {alongXi(0, 0), alongXi(1, 0), alongXi(0, 1)};
        Point[] v = {alongEta(0, 0), alongEta(1, 0), alongEta(0, 1)};
        double[] root = new double[3];
        for (int i = 0; i < 3; i++) {
            root[i] = Math.sqrt(u[i].cross(v[i]));
        }
        // The off-diagonal entries, once the diagonal is scaled to 1.
        double sum = 1;
        double product = 2;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            double entry = (u[i].cross(v[j]) + u[j].cross(v[i])) / (2 * root[i] * root[j]);
            if (!(root[i] > 0 && entry > -1)) {
                return false;
            }
            sum += entry;
            product *= 1 + entry;
        }
        return sum + Math.sqrt(product) > 0;
    }

    private Point offset(double xi, double eta) {
        double rest = 1 - xi - eta;
        return p.times(xi).plus(q.times(eta)).plus(bulges(rest * xi, xi * eta, eta * rest));
    }

    private Point alongXi(double xi, double eta) {
        return p.plus(bulges(1 - 2 * xi - eta, eta, -eta));
    }

    private Point alongEta(double xi, double eta) {
        return q.plus(bulges(-xi, xi, 1 - xi - 2 * eta));
    }

    private Point bulges(double w0, double w1, double w2) {
        return new Point(4 * (w0 * b0.x() + w1 * b1.x() + w2 * b2.x()), 4 * (w0 * b0.y() + w1 * b1.y() + w2 * b2.y()));
    }
}

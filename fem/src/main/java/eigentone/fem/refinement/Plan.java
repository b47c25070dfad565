package eigentone.fem.refinement;

import eigentone.fem.meshing.MeshedModel;
import eigentone.mesh.generation.Refiner;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.TriangleMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * Predicts what refinement gains and costs, so that one step can go all the way.
 *
 * <p>With elements of order p, a piece that is a share a of a triangle keeps a^(p+1) of the triangle's error e. The
 * fewest triangles then reach a total E if all pieces have the same error, τ = (E / Σ e^(1/(p+1)))^((p+1)/p). A
 * triangle's urgency is its largest e/τ over the clusters, and pieces are halved until theirs is below one threshold.
 * Where a mode varies as r^λ with λ &lt; p, the piece at the corner keeps a^λ, and so is halved far more often.
 */
public final class Plan {
    /** Halving a triangle once, or thrice, gains less than the law promises, as its pieces are longer than wide. */
    private static final double ODD_LOSS = 1.5;
    /** The part of a corner triangle's error that is left in its outer half once the inner is cut off. */
    private static final double OUTER_SHARE = 0.05;
    /** Neighbours are cut too, to keep the mesh conforming. */
    private static final double CLOSURE = 1.25;

    /** All corner pieces may keep this share of the aim. Going deeper would only worsen the matrices' condition. */
    private static final double NEGLIGIBLE = 0.05;

    private static final int MAX_GENERATIONS = 60;
    private static final int BISECTIONS = 14;

    private final Mesh mesh;
    private final int order;
    private final List<Cluster> clusters;
    private final double aim;
    private final double[] urgency;
    private final double[] exponents;
    /** Each triangle's most singular vertex, or {@link Mesh#NONE}. */
    private final int[] corners;
    /** The generation at which the piece at that vertex has become negligible. */
    private final int[] depths;

    /** Plans to bring each cluster's error down to {@code aim}. */
    public Plan(MeshedModel meshed, List<Cluster> clusters, double aim) {
        mesh = meshed.mesh();
        order = meshed.model().mesh().order();
        this.aim = aim;
        this.clusters =
                clusters.stream().filter(cluster -> cluster.error() > aim).toList();
        urgency = new double[mesh.triangleCount()];
        double[] largest = new double[urgency.length];
        for (Cluster cluster : this.clusters) {
            double roots = 0;
            for (int t = 0; t < urgency.length; t++) {
                double share = cluster.share(t);
                largest[t] = Math.max(largest[t], share);
                roots += order == 1 ? Math.sqrt(share) : Math.cbrt(share);
            }
            double even = Math.pow(aim / roots, (order + 1.0) / order);
            for (int t = 0; t < urgency.length && roots > 0; t++) {
                urgency[t] = Math.max(urgency[t], cluster.share(t) / even);
            }
        }
        exponents = Singularities.exponents(meshed);
        corners = new int[urgency.length];
        Arrays.setAll(corners, this::singularCorner);
        double negligible = NEGLIGIBLE
                * aim
                / Arrays.stream(corners).filter(corner -> corner != Mesh.NONE).count();
        depths = new int[urgency.length];
        Arrays.setAll(
                depths,
                t -> corners[t] == Mesh.NONE
                        ? 0
                        : (int) Math.min(
                                MAX_GENERATIONS,
                                Math.ceil(Math.log(largest[t] / negligible) / Math.log(2) / exponents[corners[t]])));
    }

    private int singularCorner(int triangle) {
        int corner = Mesh.NONE;
        for (int k = 0; k < 3; k++) {
            int vertex = mesh.vertex(triangle, k);
            corner = exponents[vertex] < (corner == Mesh.NONE ? order : exponents[corner]) ? vertex : corner;
        }
        return corner;
    }

    /** The refinement that is predicted to reach the aim or, failing that, to make good use of so many triangles. */
    public Refiner.Demand within(double maxTriangles) {
        double enough = boundary(threshold -> worstError(threshold) > aim)[0];
        double threshold = triangles(enough) <= maxTriangles ? enough : boundary(t -> triangles(t) <= maxTriangles)[1];
        return (triangle, generation, centroid) ->
                generation < MAX_GENERATIONS && urgency[triangle] * kept(triangle, generation, centroid) > threshold;
    }

    /** Brackets the threshold above which a test holds, by bisection of its logarithm. */
    private double[] boundary(DoublePredicate test) {
        double low = 1e-3;
        double high = Math.max(1, Arrays.stream(urgency).max().orElseThrow());
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = Math.sqrt(low * high);
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return new double[] {low, high};
    }

    /** The share of a triangle's error that a piece of it keeps. */
    private double kept(int triangle, int generation, Point centroid) {
        double smooth = Math.scalb(1.0, -(order + 1) * generation);
        int corner = corners[triangle];
        if (generation == 0 || generation >= depths[triangle]) {
            return smooth;
        }
        Point tip = mesh.point(corner);
        double nearness = tip.distance(TriangleMap.of(mesh, triangle).point(1.0 / 3, 1.0 / 3)) / tip.distance(centroid);
        return smooth * Math.pow(nearness, 2 * (order + 1 - exponents[corner]));
    }

    private double worstError(double threshold) {
        float[] factors = new float[urgency.length];
        for (int t = 0; t < factors.length; t++) {
            factors[t] = (float) outcome(t, threshold).error();
        }
        double worst = 0;
        for (Cluster cluster : clusters) {
            double error = 0;
            for (int t = 0; t < factors.length; t++) {
                error += factors[t] * cluster.share(t);
            }
            worst = Math.max(worst, error);
        }
        return worst;
    }

    private double triangles(double threshold) {
        double count = 0;
        for (int t = 0; t < urgency.length; t++) {
            count += 1 + CLOSURE * (outcome(t, threshold).pieces() - 1);
        }
        return count;
    }

    /** How many pieces a triangle falls into, and the share of its error that they keep together. */
    private record Outcome(double pieces, double error) {}

    private Outcome outcome(int triangle, double threshold) {
        double excess = urgency[triangle] / threshold;
        if (depths[triangle] <= 1) {
            return smoothOutcome(excess);
        }
        double step = Math.pow(0.5, exponents[corners[triangle]]);
        double inner = 1;
        double pieces = 1;
        double error = 0;
        for (int generation = 0; excess * inner > 1 && generation < depths[triangle]; generation++) {
            Outcome outer = smoothOutcome(excess * inner * OUTER_SHARE);
            pieces += outer.pieces();
            error += inner * OUTER_SHARE * outer.error();
            inner *= step;
        }
        return new Outcome(pieces, error + inner);
    }

    private Outcome smoothOutcome(double excess) {
        int generations = excess > 1 ? Math.getExponent(excess) / (order + 1) + 1 : 0;
        return new Outcome(
                Math.scalb(1.0, generations), Math.scalb(generations % 2 == 0 ? 1 : ODD_LOSS, -order * generations));
    }
}

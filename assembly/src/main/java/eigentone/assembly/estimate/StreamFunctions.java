package eigentone.assembly.estimate;

import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Wall;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds the error of a Raviart–Thomas displacement u. To leading order it has no divergence, and so is the curl of a
 * stream function φ. As the exact ρu is a gradient,
 *
 * <pre>
 *   ∫ ρ ∇φ·∇ψ = −∫ ρ u·curl ψ
 * </pre>
 *
 * for all ψ that vanish on the outer edges that are not open. Here φ is quadratic, with a value for each vertex and
 * then a multiple of 4lₐl_b for each edge. Only the latter bear a load, so φ has no smooth part to speak of, and a few
 * conjugate gradients find it.
 */
final class StreamFunctions {
    /** The iteration ends when a step adds less than this share to the energy. */
    private static final double ENOUGH = 5e-4;

    private static final int MOST_STEPS = 20;

    private final FluxSpace space;
    private final int triangles;
    private final int size;
    /** For each triangle, the places in φ of its corners and then of its sides. */
    private final int[] places;
    /** For each triangle, ρ/2 times the cotangent at each corner. */
    private final double[] cotangents;
    /** The reciprocal of the diagonal, or 0 where φ is held. */
    private final double[] scaling;

    private final Equations equations;

    StreamFunctions(Equations equations, FluxSpace space) {
        this.equations = equations;
        this.space = space;
        Mesh mesh = space.mesh();
        triangles = mesh.triangleCount();
        size = mesh.vertexCount() + mesh.edgeCount();
        places = new int[6 * triangles];
        cotangents = new double[3 * triangles];
        scaling = new double[size];
        for (int triangle = 0; triangle < triangles; triangle++) {
            describe(triangle);
        }
        BitSet held = new BitSet();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            if (mesh.right(edge) == Mesh.NONE
                    && equations.wallsOn(edge).stream().noneMatch(Wall.Fixed.class::isInstance)) {
                held.set(mesh.end(edge, 0));
                held.set(mesh.end(edge, 1));
                held.set(mesh.vertexCount() + edge);
            }
        }
        Arrays.setAll(scaling, k -> held.get(k) || scaling[k] == 0 ? 0 : 1 / scaling[k]);
    }

    private void describe(int triangle) {
        Mesh mesh = space.mesh();
        double weight = equations.section().medium(triangle).density() / (4 * space.area(triangle));
        for (int k = 0; k < 3; k++) {
            places[6 * triangle + k] = mesh.vertex(triangle, k);
            places[6 * triangle + 3 + k] = mesh.vertexCount() + mesh.edge(triangle, k);
            cotangents[3 * triangle + k] = -weight * sideProduct(triangle, k, (k + 2) % 3);
        }
        double sum = cotangents[3 * triangle] + cotangents[3 * triangle + 1] + cotangents[3 * triangle + 2];
        for (int k = 0; k < 3; k++) {
            scaling[place(triangle, k)] += sum - cotangents[3 * triangle + k];
            scaling[place(triangle, 3 + k)] += 8 * sum / 3;
        }
    }

    private double sideProduct(int triangle, int one, int other) {
        return side(triangle, one, 0) * side(triangle, other, 0) + side(triangle, one, 1) * side(triangle, other, 1);
    }

    private double side(int triangle, int side, int component) {
        return space.corner(triangle, (side + 1) % 3, component) - space.corner(triangle, side, component);
    }

    /** The place in φ of a triangle's corner (0 to 2) or side (3 to 5). */
    int place(int triangle, int function) {
        return places[6 * triangle + function];
    }

    /** φ for the real or the imaginary part of a mode. It may be called from any thread. */
    float[] solve(double[] fluxes, Runnable checkpoint) {
        double[] residual = load(fluxes);
        double[] phi = new double[size];
        double[] direction = new double[size];
        double[] product = new double[size];
        double energy = 0;
        double before = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            checkpoint.run();
            double square = 0;
            for (int k = 0; k < size; k++) {
                square += scaling[k] * residual[k] * residual[k];
            }
            for (int k = 0; k < size; k++) {
                direction[k] = scaling[k] * residual[k] + square / before * direction[k];
            }
            double curvature = multiply(direction, product);
            if (!(curvature > 0)) {
                break;
            }
            double length = square / curvature;
            ModeRows.add(length, direction, phi);
            ModeRows.add(-length, product, residual);
            energy += length * square;
            if (length * square < ENOUGH * energy) {
                break;
            }
            before = square;
        }
        float[] kept = new float[size];
        for (int k = 0; k < size; k++) {
            kept[k] = (float) phi[k];
        }
        return kept;
    }

    /**
     * By Stokes's theorem the load of a side is ⅔ of ρu·(the side) at its middle. A flux F out of the triangle
     * adds ρF (middle − opposite corner)·(the side)/2|T|.
     */
    private double[] load(double[] fluxes) {
        double[] load = new double[size];
        double[] out = new double[3];
        for (int triangle = 0; triangle < triangles; triangle++) {
            for (int side = 0; side < 3; side++) {
                out[side] = space.outflow(fluxes, triangle, side);
            }
            for (int side = 0; side < 3; side++) {
                double start = cotangents[3 * triangle + side];
                double end = cotangents[3 * triangle + (side + 1) % 3];
                load[place(triangle, 3 + side)] += 2
                        * (out[side] * (end - start) + (out[(side + 1) % 3] - out[(side + 2) % 3]) * (start + end))
                        / 3;
            }
        }
        return load;
    }

    /** y = Ax, without a matrix; returns xᵀAx. */
    private double multiply(double[] x, double[] y) {
        Arrays.fill(y, 0);
        for (int triangle = 0; triangle < triangles; triangle++) {
            int at = 6 * triangle;
            double c0 = cotangents[3 * triangle];
            double c1 = cotangents[3 * triangle + 1];
            double c2 = cotangents[3 * triangle + 2];
            double v0 = x[places[at]];
            double v1 = x[places[at + 1]];
            double v2 = x[places[at + 2]];
            double e0 = x[places[at + 3]];
            double e1 = x[places[at + 4]];
            double e2 = x[places[at + 5]];
            // The mean gradient is that of a linear function, whose corner values lose 4/3 of the opposite side's.
            double w0 = v0 - e1 * (4.0 / 3);
            double w1 = v1 - e2 * (4.0 / 3);
            double w2 = v2 - e0 * (4.0 / 3);
            double f0 = c2 * (w0 - w1) + c1 * (w0 - w2);
            double f1 = c2 * (w1 - w0) + c0 * (w1 - w2);
            double f2 = -f0 - f1;
            double g0 = c2 * (v0 - v1) + c1 * (v0 - v2);
            double g1 = c2 * (v1 - v0) + c0 * (v1 - v2);
            double sum = c0 + c1 + c2;
            y[places[at]] += f0;
            y[places[at + 1]] += f1;
            y[places[at + 2]] += f2;
            y[places[at + 3]] += (8.0 / 3) * (sum * e0 - c1 * e1 - c0 * e2) + (4.0 / 3) * (g0 + g1);
            y[places[at + 4]] += (8.0 / 3) * (sum * e1 - c1 * e0 - c2 * e2) - (4.0 / 3) * g0;
            y[places[at + 5]] += (8.0 / 3) * (sum * e2 - c0 * e0 - c2 * e1) - (4.0 / 3) * g1;
        }
        double curvature = 0;
        for (int k = 0; k < size; k++) {
            curvature += x[k] * y[k];
        }
        return curvature;
    }
}

package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.Trace;
import eigentone.mesh.topology.Track;
import java.util.Arrays;
import java.util.List;

/**
 * Turns a triangulation into a mesh: drops the void, numbers vertices along a Hilbert curve, triangles by their lowest
 * vertex, and edges as the triangles meet them.
 *
 * <p>Parts that touch in one point each get a vertex of their own there. A point passes neither force nor flow, but a
 * shared vertex would, with an error that falls only like 1 / log(size).
 */
final class Numbering {
    private final Triangulation source;
    private final List<Chord> chords;
    private final Budget budget;

    /** The vertex at the start of each side, once touching parts are separated. */
    private final int[] corners;

    /** The source's vertex for each separated one. */
    private final IntList originals = new IntList();

    private Numbering(Triangulation source, List<Chord> chords, Budget budget) {
        this.source = source;
        this.chords = chords;
        this.budget = budget;
        corners = new int[3 * source.triangleCount()];
    }

    static Mesh finish(Triangulation source, List<Chord> chords, Budget budget) {
        budget.require(source.meshedCount());
        return new Numbering(source, chords, budget).finish();
    }

    private Mesh finish() {
        separateFans();
        int count = originals.size();
        double[] x = new double[count];
        double[] y = new double[count];
        for (int vertex = 0; vertex < count; vertex++) {
            x[vertex] = source.x(originals.get(vertex));
            y[vertex] = source.y(originals.get(vertex));
        }
        int[] order = HilbertOrder.of(x, y);
        int[] rank = new int[count];
        double[] coordinates = new double[2 * count];
        for (int i = 0; i < count; i++) {
            rank[order[i]] = i;
            coordinates[2 * i] = x[order[i]];
            coordinates[2 * i + 1] = y[order[i]];
        }
        for (int side = 0; side < corners.length; side++) {
            corners[side] = source.isVoid(side / 3) ? NONE : rank[corners[side]];
        }
        return build(coordinates, triangleOrder(count));
    }

    /** Gives a vertex to the fan of triangles that starts at each outer side, and to each closed fan. */
    private void separateFans() {
        Arrays.fill(corners, NONE);
        for (int chord = 0; chord < chords.size(); chord++) {
            int first = source.sideOf(chord);
            if (source.twin(first) == NONE) {
                for (int side = first; side != NONE; side = source.around(side)) {
                    corners[side] = originals.size();
                }
                originals.add(source.origin(first));
            }
        }
        int[] inner = new int[source.vertexCount()];
        Arrays.fill(inner, NONE);
        for (int side = 0; side < corners.length; side++) {
            budget.step();
            if (corners[side] == NONE && !source.isVoid(side / 3)) {
                int vertex = source.origin(side);
                if (inner[vertex] == NONE) {
                    inner[vertex] = originals.size();
                    originals.add(vertex);
                }
                corners[side] = inner[vertex];
            }
        }
    }

    /** A counting sort by lowest vertex. */
    private int[] triangleOrder(int vertexCount) {
        int[] starts = new int[vertexCount + 1];
        for (int triangle = 0; triangle < source.triangleCount(); triangle++) {
            if (!source.isVoid(triangle)) {
                starts[lowestVertex(triangle) + 1]++;
            }
        }
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        int[] order = new int[source.meshedCount()];
        for (int triangle = 0; triangle < source.triangleCount(); triangle++) {
            budget.step();
            if (!source.isVoid(triangle)) {
                order[starts[lowestVertex(triangle)]++] = triangle;
            }
        }
        return order;
    }

    private int lowestVertex(int triangle) {
        return Math.min(corners[3 * triangle], Math.min(corners[3 * triangle + 1], corners[3 * triangle + 2]));
    }

    private Mesh build(double[] coordinates, int[] order) {
        int[] ordered = new int[3 * order.length];
        int[] layers = new int[order.length];
        for (int triangle = 0; triangle < order.length; triangle++) {
            System.arraycopy(corners, 3 * order[triangle], ordered, 3 * triangle, 3);
            layers[triangle] = source.layer(order[triangle]);
        }
        MeshBuilder mesh = new MeshBuilder(coordinates, ordered, layers);
        for (int triangle = 0; triangle < order.length; triangle++) {
            budget.step();
            for (int k = 0; k < 3; k++) {
                int side = 3 * order[triangle] + k;
                if (source.chord(side) != NONE) {
                    Chord chord = chords.get(source.chord(side));
                    Trace trace =
                            new Trace(Track.of(chord.border().curve()), chord.start(), chord.middle(), chord.end());
                    mesh.trace(triangle, k, source.origin(side) == chord.from() ? trace : trace.reversed());
                    int edge = mesh.edge(triangle, k);
                    chord.border().outlines().forEach(layer -> mesh.outline(layer, edge));
                    chord.border().marks().forEach(mark -> mesh.mark(mark, edge));
                }
            }
        }
        mesh.untangle();
        return mesh.build();
    }
}

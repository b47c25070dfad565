package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.Trace;
import eigentone.mesh.topology.Track;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns a triangulation into a mesh: drops the void, and numbers the rest along a Hilbert curve.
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
        double[] coordinates = new double[2 * originals.size()];
        for (int vertex = 0; vertex < originals.size(); vertex++) {
            coordinates[2 * vertex] = source.x(originals.get(vertex));
            coordinates[2 * vertex + 1] = source.y(originals.get(vertex));
        }
        return build(
                coordinates,
                IntStream.range(0, source.triangleCount())
                        .filter(triangle -> !source.isVoid(triangle))
                        .toArray());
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

    private Mesh build(double[] coordinates, int[] kept) {
        int[] keptCorners = new int[3 * kept.length];
        int[] layers = new int[kept.length];
        for (int triangle = 0; triangle < kept.length; triangle++) {
            System.arraycopy(corners, 3 * kept[triangle], keptCorners, 3 * triangle, 3);
            layers[triangle] = source.layer(kept[triangle]);
        }
        MeshBuilder mesh = MeshBuilder.sorted(coordinates, keptCorners, layers);
        for (int triangle = 0; triangle < kept.length; triangle++) {
            budget.step();
            for (int k = 0; k < 3; k++) {
                int side = 3 * kept[triangle] + k;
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

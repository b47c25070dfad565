package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.Trace;
import eigentone.mesh.topology.Track;
import java.util.Arrays;
import java.util.List;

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

    /** Each triangle's number among those that are not void. */
    private final int[] kept;

    /** Their layers, and their corners once touching parts are separated. */
    private final int[] layers;

    private final int[] corners;

    /** The source's vertex for each separated one. */
    private final int[] originals;

    private int vertexCount;

    private Numbering(Triangulation source, List<Chord> chords, Budget budget) {
        this.source = source;
        this.chords = chords;
        this.budget = budget;
        kept = new int[source.triangleCount()];
        layers = new int[source.meshedCount()];
        corners = new int[3 * layers.length];
        originals = new int[source.vertexCount() + chords.size()];
    }

    static Mesh finish(Triangulation source, List<Chord> chords, Budget budget) {
        budget.require(source.meshedCount());
        return new Numbering(source, chords, budget).finish();
    }

    private Mesh finish() {
        for (int triangle = 0, count = 0; triangle < kept.length; triangle++) {
            kept[triangle] = source.isVoid(triangle) ? NONE : count++;
        }
        Arrays.fill(corners, NONE);
        separateOpenFans();
        int[] inner = new int[source.vertexCount()];
        Arrays.fill(inner, NONE);
        for (int triangle = 0; triangle < kept.length; triangle++) {
            keep(triangle, inner);
        }
        MeshBuilder mesh = MeshBuilder.sorted(coordinates(), corners, layers);
        for (int side : sidesOnChords()) {
            budget.step();
            lay(side, mesh);
        }
        mesh.untangle();
        return mesh.build();
    }

    /** Gives a vertex to the fan of triangles that starts at each outer side. */
    private void separateOpenFans() {
        for (int chord = 0; chord < chords.size(); chord++) {
            int first = source.sideOf(chord);
            if (source.twin(first) == NONE) {
                for (int side = first; side != NONE; side = source.around(side)) {
                    corners[3 * kept[side / 3] + side % 3] = vertexCount;
                }
                originals[vertexCount++] = source.origin(first);
            }
        }
    }

    /** Each closed fan gets its vertex, in {@code inner}, from the first triangle that meets it. */
    private void keep(int triangle, int[] inner) {
        budget.step();
        int number = kept[triangle];
        if (number == NONE) {
            return;
        }
        layers[number] = source.layer(triangle);
        for (int k = 0; k < 3; k++) {
            if (corners[3 * number + k] == NONE) {
                int vertex = source.origin(3 * triangle + k);
                if (inner[vertex] == NONE) {
                    inner[vertex] = vertexCount;
                    originals[vertexCount++] = vertex;
                }
                corners[3 * number + k] = inner[vertex];
            }
        }
    }

    private double[] coordinates() {
        double[] coordinates = new double[2 * vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            coordinates[2 * vertex] = source.x(originals[vertex]);
            coordinates[2 * vertex + 1] = source.y(originals[vertex]);
        }
        return coordinates;
    }

    /** One side of each chord: that of the later triangle. */
    private int[] sidesOnChords() {
        int[] sides = new int[chords.size()];
        for (int chord = 0; chord < sides.length; chord++) {
            sides[chord] = Math.max(source.sideOf(chord), source.twin(source.sideOf(chord)));
        }
        return sides;
    }

    private void lay(int side, MeshBuilder mesh) {
        Chord chord = chords.get(source.chord(side));
        Trace trace = new Trace(Track.of(chord.border().curve()), chord.start(), chord.middle(), chord.end());
        mesh.trace(kept[side / 3], side % 3, source.origin(side) == chord.from() ? trace : trace.reversed());
        int edge = mesh.edge(kept[side / 3], side % 3);
        chord.border().outlines().forEach(layer -> mesh.outline(layer, edge));
        chord.border().marks().forEach(mark -> mesh.mark(mark, edge));
    }
}

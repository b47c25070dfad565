package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.generation.Boundary.Shell;
import eigentone.mesh.generation.SharpCorner.Leg;
import eigentone.mesh.geometry.Point;
import java.util.Arrays;

/** Splits chords at points of their true curves, and keeps the triangulation constrained Delaunay. */
final class ChordSplitter {
    private final Triangulation mesh;
    private final Boundary boundary;
    private final Flips flips;

    ChordSplitter(Triangulation mesh, Boundary boundary) {
        this.mesh = mesh;
        this.boundary = boundary;
        flips = new Flips(mesh);
    }

    /** Halves a chord, or its whole shell, notes the triangles that change, and tells whether it could. */
    boolean split(int chord, IntList changed) {
        Shell shell = boundary.shellOf(chord);
        return shell == null
                ? splitAt(chord, boundary.chords().get(chord).middle(), changed) != NONE
                : split(shell, changed);
    }

    private boolean split(Shell shell, IntList changed) {
        SharpCorner corner = shell.corner();
        double radius = (shell.inner() + shell.outer()) / 2;
        int count = shell.chords().length;
        if (!shell.aligned() || !corner.admitsRungAt(radius)) {
            return false;
        }
        // Where legs bend the same way, the outer one has to make room first; so try them until none is left.
        int[] rests = new int[count];
        Arrays.fill(rests, NONE);
        int done = 0;
        for (int round = 0; round < count; round++) {
            for (int k = 0; k < count; k++) {
                if (rests[k] == NONE) {
                    rests[k] = splitAt(shell.chords()[k], corner.legs().get(k).parameterAt(radius), changed);
                    done += rests[k] == NONE ? 0 : 1;
                }
            }
        }
        if (done == 0) {
            return false;
        }
        int[] inner = new int[count];
        int[] outer = new int[count];
        for (int k = 0; k < count; k++) {
            Leg leg = corner.legs().get(k);
            int rest = rests[k] == NONE ? shell.chords()[k] : rests[k];
            inner[k] = leg.forward() ? shell.chords()[k] : rest;
            outer[k] = leg.forward() ? rest : shell.chords()[k];
        }
        boundary.addShell(new Shell(corner, shell.inner(), radius, inner, done == count));
        boundary.addShell(new Shell(corner, radius, shell.outer(), outer, done == count));
        return true;
    }

    /** Returns the chord's second half, or {@code NONE} if the curve's point would turn a triangle over. */
    private int splitAt(int index, double t, IntList changed) {
        Chord chord = boundary.chords().get(index);
        Point p = chord.point(t);
        int side = mesh.sideOf(index);
        int twin = mesh.twin(side);
        if (!canTake(side, p) || (twin != NONE && !canTake(twin, p))) {
            return NONE;
        }
        boolean forward = mesh.origin(side) == chord.from();
        int vertex = mesh.addVertex(p.x(), p.y());
        int rest = boundary.split(index, t, vertex);
        int[] near = halve(side, vertex, changed);
        int[] far = twin == NONE ? new int[] {NONE, NONE} : halve(twin, vertex, changed);
        mesh.join(near[0], far[1], forward ? index : rest);
        mesh.join(near[1], far[0], forward ? rest : index);
        flips.restoreDelaunay(changed);
        return rest;
    }

    private boolean canTake(int side, Point p) {
        return mesh.orientation(mesh.target(side), mesh.apex(side), p.x(), p.y()) > 0
                && mesh.orientation(mesh.apex(side), mesh.origin(side), p.x(), p.y()) > 0;
    }

    private int[] halve(int side, int vertex, IntList changed) {
        int[] halves = mesh.halve(side, vertex);
        for (int half : halves) {
            flips.suspect(half / 3);
            changed.add(half / 3);
        }
        return halves;
    }
}

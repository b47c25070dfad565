package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;
import static eigentone.mesh.generation.Triangulation.next;
import static eigentone.mesh.generation.Triangulation.previous;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.GeometryFault;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The constrained Delaunay triangulation of the boundary's vertices, painted with layers and cut from the void. */
final class BoundaryTriangulation {
    private final Triangulation mesh;
    private final List<Chord> chords;
    private final Budget budget;
    private final Flips flips;

    private BoundaryTriangulation(Triangulation mesh, List<Chord> chords, Budget budget) {
        this.mesh = mesh;
        this.chords = chords;
        this.budget = budget;
        flips = new Flips(mesh);
    }

    /** Triangulates a mesh that so far has only the chords' vertices. */
    static void build(Triangulation mesh, List<Chord> chords, Box bounds, Budget budget) {
        BoundaryTriangulation builder = new BoundaryTriangulation(mesh, chords, budget);
        builder.insertVertices(bounds);
        for (int chord = 0; chord < chords.size(); chord++) {
            budget.step();
            builder.recover(chord);
        }
        builder.flips.restoreDelaunay(new IntList());
        builder.paint();
    }

    /**
     * Inserts every 2ᵏ-th vertex for falling k. Like a random order this keeps the cavities small, and as vertices are
     * numbered along the borders, each walk can start from a neighbour.
     */
    private void insertVertices(Box bounds) {
        int count = mesh.vertexCount();
        addFrame(bounds);
        Cavity cavity = new Cavity(mesh);
        insert(cavity, 0, count);
        for (int stride = Integer.highestOneBit(count); stride > 0; stride /= 2) {
            for (int vertex = stride; vertex < count; vertex += 2 * stride) {
                insert(cavity, vertex, vertex - stride);
            }
        }
    }

    private void addFrame(Box bounds) {
        double margin = bounds.extent();
        int a = mesh.addVertex(bounds.minX() - margin, bounds.minY() - margin);
        int b = mesh.addVertex(bounds.maxX() + margin, bounds.minY() - margin);
        int c = mesh.addVertex(bounds.maxX() + margin, bounds.maxY() + margin);
        int d = mesh.addVertex(bounds.minX() - margin, bounds.maxY() + margin);
        mesh.setCorners(mesh.addTriangle(Border.VOID), a, b, c);
        mesh.setCorners(mesh.addTriangle(Border.VOID), c, d, a);
        for (int side = 0; side < 6; side++) {
            mesh.join(side, NONE, NONE);
        }
        mesh.join(2, 5, NONE);
    }

    private void insert(Cavity cavity, int vertex, int neighbor) {
        budget.step();
        double x = mesh.x(vertex);
        double y = mesh.y(vertex);
        int triangle = mesh.locate(mesh.leaving(neighbor) / 3, x, y);
        // Of a triangle's points, only the corners are not strictly inside its circumcircle.
        if (!mesh.encircles(triangle, x, y)) {
            throw unresolved(vertex);
        }
        cavity.open(triangle, x, y);
        cavity.fill(vertex);
    }

    /**
     * Flips away the edges that cross a chord. See Sloan, "A fast algorithm for generating constrained Delaunay
     * triangulations".
     */
    private void recover(int index) {
        int from = chords.get(index).from();
        int to = chords.get(index).to();
        int side = sideBetween(from, to);
        if (side == NONE) {
            Deque<int[]> crossing = crossingEdges(from, to);
            while (!crossing.isEmpty()) {
                budget.step();
                int[] edge = crossing.remove();
                int diagonal = sideBetween(edge[0], edge[1]);
                int c = mesh.apex(diagonal);
                int d = mesh.apex(mesh.twin(diagonal));
                if (!separates(c, d, edge[0], edge[1])) {
                    crossing.add(edge);
                    continue;
                }
                flips.suspect(diagonal / 3);
                flips.suspect(mesh.twin(diagonal) / 3);
                flips.flip(diagonal);
                if (separates(from, to, c, d)) {
                    crossing.add(new int[] {c, d});
                }
            }
            side = sideBetween(from, to);
        }
        if (mesh.chord(side) != NONE) {
            throw unresolved(from);
        }
        mesh.join(side, mesh.twin(side), index);
    }

    private boolean separates(int a, int b, int c, int d) {
        return Math.signum(mesh.orientation(a, b, c)) * Math.signum(mesh.orientation(a, b, d)) < 0;
    }

    /** Searches round the end that is not on the frame, since only there do the triangles close. */
    private int sideBetween(int from, int to) {
        int hub = Math.min(from, to);
        int side = mesh.leaving(hub);
        do {
            if (mesh.target(side) == Math.max(from, to)) {
                return hub == from ? side : mesh.twin(side);
            }
            side = mesh.around(side);
        } while (side != mesh.leaving(hub));
        return NONE;
    }

    private Deque<int[]> crossingEdges(int from, int to) {
        int spoke = mesh.leaving(from);
        while (mesh.orientation(from, to, mesh.target(spoke)) >= 0
                || mesh.orientation(from, to, mesh.apex(spoke)) <= 0) {
            spoke = mesh.around(spoke);
            if (spoke == mesh.leaving(from)) {
                throw unresolved(from);
            }
        }
        Deque<int[]> crossing = new ArrayDeque<>();
        // Each crossed side runs from the chord's right to its left.
        int side = next(spoke);
        while (true) {
            int twin = mesh.twin(side);
            int ahead = mesh.apex(twin);
            double hand = mesh.orientation(from, to, ahead);
            if (mesh.chord(side) != NONE || (hand == 0 && ahead != to)) {
                throw unresolved(from);
            }
            crossing.add(new int[] {mesh.origin(side), mesh.target(side)});
            if (ahead == to) {
                return crossing;
            }
            side = hand > 0 ? next(twin) : previous(twin);
        }
    }

    /** Floods each layer from its chords, and then parts the outer chords from the void beyond them. */
    private void paint() {
        IntList pending = new IntList();
        for (int chord = 0; chord < chords.size(); chord++) {
            int side = mesh.sideOf(chord);
            flood(side, pending);
            flood(mesh.twin(side), pending);
        }
        for (int chord = 0; chord < chords.size(); chord++) {
            int side = mesh.sideOf(chord);
            if (mesh.isVoid(side / 3)) {
                mesh.join(mesh.twin(side), NONE, chord);
            } else if (mesh.isVoid(mesh.twin(side) / 3)) {
                mesh.join(side, NONE, chord);
            }
        }
    }

    private void flood(int start, IntList pending) {
        int layer = layerBeside(start);
        if (layer != Border.VOID) {
            pending.add(start / 3);
        }
        while (!pending.isEmpty()) {
            int triangle = pending.pop();
            if (!mesh.isVoid(triangle)) {
                continue;
            }
            mesh.paint(triangle, layer);
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (mesh.chord(side) == NONE && mesh.twin(side) != NONE) {
                    pending.add(mesh.twin(side) / 3);
                } else if (mesh.chord(side) == NONE || layerBeside(side) != layer) {
                    throw unresolved(mesh.origin(mesh.chord(side) == NONE ? start : side));
                }
            }
        }
    }

    private int layerBeside(int side) {
        Chord chord = chords.get(mesh.chord(side));
        return mesh.origin(side) == chord.from()
                ? chord.border().left()
                : chord.border().right();
    }

    private GeometryException unresolved(int vertex) {
        String problem = "outlines come too close to be told apart; make them coincide or leave a wider gap";
        return new GeometryException(GeometryFault.ofLayer(GeometryFault.NONE, problem, mesh.point(vertex)));
    }
}

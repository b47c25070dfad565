package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.Map;

/** Marks the edges that lie on segments, in a mesh that was made without knowing them. */
public final class SegmentMarks {
    /** A segment's end that is within this share of an edge's length from a vertex means that vertex. */
    private static final double SNAP = 1e-3;

    private final Rework rework;
    private final Triangulation mesh;
    private final double tolerance;

    private SegmentMarks(Mesh source, double tolerance) {
        rework = new Rework(source);
        mesh = rework.triangulation();
        this.tolerance = tolerance;
    }

    /**
     * The mesh with further marks. An edge in which a segment ends is split there.
     *
     * @param segments by the number of their mark
     * @param tolerance how far from a segment's line an edge may lie
     */
    public static Mesh add(Mesh mesh, Map<Integer, Segment> segments, double tolerance) {
        if (segments.isEmpty()) {
            return mesh;
        }
        SegmentMarks marks = new SegmentMarks(mesh, tolerance);
        segments.values().forEach(segment -> marks.splitAtEnds(new Line(segment.from(), segment.to())));
        segments.forEach((mark, segment) -> marks.mark(mark, new Line(segment.from(), segment.to())));
        return marks.rework.finish();
    }

    private void splitAtEnds(Line line) {
        for (Point end : List.of(line.from(), line.to())) {
            for (int seam = 0; seam < rework.seamCount(); seam++) {
                int side = mesh.sideOf(seam);
                double t = chord(side).nearest(end);
                if (t > SNAP && t < 1 - SNAP && isBorderAlong(side, line)) {
                    rework.split(side, t);
                }
            }
        }
    }

    private void mark(int mark, Line line) {
        for (int seam = 0; seam < rework.seamCount(); seam++) {
            int side = mesh.sideOf(seam);
            double t = line.nearest(chord(side).point(0.5));
            if (t > 0 && t < 1 && isBorderAlong(side, line)) {
                rework.mark(side, mark);
            }
        }
    }

    private boolean isBorderAlong(int side, Line line) {
        Line chord = chord(side);
        double reach = Math.min(tolerance, chord.length(0, 1) / 10);
        return (mesh.twin(side) == NONE || mesh.layer(side / 3) != mesh.layer(mesh.twin(side) / 3))
                && !rework.isCurved(side)
                && line.distanceBound(chord.from()) <= reach
                && line.distanceBound(chord.to()) <= reach;
    }

    private Line chord(int side) {
        return new Line(mesh.point(mesh.origin(side)), mesh.point(mesh.target(side)));
    }
}

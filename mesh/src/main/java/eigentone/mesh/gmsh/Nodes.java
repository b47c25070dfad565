package eigentone.mesh.gmsh;

import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;

/** A file's nodes, numbered from 0 in the file's order, with positions in metres. */
final class Nodes {
    /** The spread of z, as a share of the mesh's extent, that passes for round-off. */
    private static final double FLAT = 1e-6;

    private final long[] sortedTags;
    private final int[] indices;
    private final double[] xyz;
    private final double unit;

    Nodes(long[] tags, double[] xyz, double unit) {
        this.xyz = xyz;
        this.unit = unit;
        sortedTags = tags.clone();
        Arrays.sort(sortedTags);
        indices = new int[tags.length];
        Arrays.fill(indices, -1);
        for (int node = 0; node < tags.length; node++) {
            int place = Arrays.binarySearch(sortedTags, tags[node]);
            if (indices[place] >= 0 && !point(indices[place]).equals(point(node))) {
                throw new GmshException(
                        "two different nodes have the number " + tags[node], "give each node a number of its own");
            }
            indices[place] = node;
        }
    }

    int count() {
        return indices.length;
    }

    int index(long tag) {
        int place = Arrays.binarySearch(sortedTags, tag);
        if (place < 0) {
            throw new GmshException(
                    "an element has the node " + tag + ", which $Nodes does not list",
                    "save the whole mesh again from the program that made it");
        }
        return indices[place];
    }

    Point point(int node) {
        return new Point(unit * xyz[3 * node], unit * xyz[3 * node + 1]);
    }

    /** A problem at a place, which is given as the file has it. */
    String at(String problem, Point place) {
        return GmshException.at(problem, place, unit);
    }

    /** The longer side of the box round some nodes, which must share their z. */
    double extentInPlane(BitSet used) {
        double[] spread = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int offset = axis;
            DoubleSummaryStatistics values =
                    used.stream().mapToDouble(node -> xyz[3 * node + offset]).summaryStatistics();
            spread[axis] = values.getMax() - values.getMin();
        }
        double extent = Math.max(spread[0], spread[1]);
        if (spread[2] <= FLAT * extent) {
            return unit * extent;
        } else if (Math.min(spread[0], spread[1]) <= FLAT * spread[2]) {
            throw new GmshException(
                    "the mesh lies in the " + (spread[0] < spread[1] ? "y" : "x") + "-z plane",
                    "rotate it into the x-y plane");
        }
        throw new GmshException(
                "the mesh is not planar in x and y: its z varies by " + (float) spread[2],
                "only 2D sections can be solved; mesh one in the x-y plane");
    }
}

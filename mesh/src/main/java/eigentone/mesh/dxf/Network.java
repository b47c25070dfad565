package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Strokes joined at their ends, each once however often it was drawn. */
final class Network {
    /** A stroke between two nodes, and the number of times that it was drawn. */
    record Link(Stroke stroke, int from, int to, int copies) {
        int beyond(int node) {
            return node == from ? to : from;
        }
    }

    /** Two strokes between the same nodes differ if their middles are this share of the chord apart. */
    private static final double DISTINCT = 1e-2;

    private final List<Point> nodes;
    private final double gap;
    private final List<Link> links = new ArrayList<>();
    /** The links at node i are {@code incident[starts[i]]} to {@code incident[starts[i + 1] - 1]}. */
    private final int[] starts;

    private final int[] incident;

    /** Drops the links of no length and merges those that run within {@code gap} of each other. */
    private Network(List<Point> nodes, List<Link> drawn, double gap) {
        this.nodes = nodes;
        this.gap = gap;
        Map<Long, List<Integer>> byEnds = new HashMap<>();
        for (Link link : drawn) {
            if (link.from != link.to) {
                long ends = (long) Math.min(link.from, link.to) * (nodes.size() | 1) + Math.max(link.from, link.to);
                add(link, byEnds.computeIfAbsent(ends, key -> new ArrayList<>(1)));
            }
        }
        links.removeIf(link -> link.copies == 0);
        starts = new int[nodes.size() + 1];
        for (Link link : links) {
            starts[link.from]++;
            starts[link.to]++;
        }
        for (int node = 1; node < starts.length; node++) {
            starts[node] += starts[node - 1];
        }
        incident = new int[2 * links.size()];
        for (int i = links.size() - 1; i >= 0; i--) {
            incident[--starts[links.get(i).from]] = i;
            incident[--starts[links.get(i).to]] = i;
        }
    }

    /** Joins the ends that lie within {@code merging} of each other. */
    static Network of(List<Stroke> strokes, double merging, double gap) {
        Nodes nodes = new Nodes(merging);
        // Lines come first: their ends are given, while those of arcs are computed.
        for (Stroke stroke : strokes) {
            if (stroke.via() == null) {
                nodes.add(stroke.from());
                nodes.add(stroke.to());
            }
        }
        List<Link> links = new ArrayList<>();
        for (Stroke stroke : strokes) {
            links.add(new Link(stroke, nodes.add(stroke.from()), nodes.add(stroke.to()), 1));
        }
        List<Point> points = new ArrayList<>();
        for (int node = 0; node < nodes.count(); node++) {
            points.add(nodes.get(node));
        }
        return new Network(points, links, gap);
    }

    private void add(Link link, List<Integer> rivals) {
        for (int index : rivals) {
            Link rival = links.get(index);
            double apart = curve(link).point(0.5).distance(curve(rival).point(0.5));
            if (apart <= Math.min(gap, DISTINCT * node(link.from).distance(node(link.to)))) {
                int copies = retraces(link, rival) ? rival.copies - link.copies : rival.copies + link.copies;
                links.set(index, new Link(rival.stroke, rival.from, rival.to, copies));
                return;
            }
        }
        rivals.add(links.size());
        links.add(link);
    }

    /**
     * A closed polyline that goes out and back the same way, as through the slit of a keyhole, encloses nothing there.
     */
    private static boolean retraces(Link link, Link rival) {
        Expansion.Drawn origin = link.stroke.origin();
        return link.from == rival.to
                && origin.placement() == rival.stroke.origin().placement()
                && origin.entity().hasFlag(Entity.CLOSED);
    }

    /** Other links between the same nodes, which may have moved. */
    Network with(List<Point> movedNodes, List<Link> otherLinks) {
        return new Network(movedNodes, otherLinks, gap);
    }

    List<Point> nodes() {
        return nodes;
    }

    Point node(int node) {
        return nodes.get(node);
    }

    List<Link> links() {
        return links;
    }

    Curve curve(Link link) {
        return link.stroke.curve(node(link.from), node(link.to));
    }

    int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    /** The index of the k-th link at a node. */
    int linkAt(int node, int k) {
        return incident[starts[node] + k];
    }
}

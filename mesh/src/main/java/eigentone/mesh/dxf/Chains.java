package eigentone.mesh.dxf;

import eigentone.mesh.dxf.Network.Link;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Follows a network's links round into closed outlines, or says where they do not close. */
final class Chains {
    private static final int OFF_PATH = -1;

    private final Network network;
    private final BitSet used = new BitSet();
    /** For each node on the path that is being followed, the number of links before it. */
    private final int[] depth;

    private final List<Shape> outlines = new ArrayList<>();

    private Chains(Network network) {
        this.network = network;
        depth = new int[network.nodes().size()];
        Arrays.fill(depth, OFF_PATH);
    }

    /** The outlines; {@code gap} is named when a wider one is found. */
    static List<Shape> of(Network network, double gap) {
        Chains chains = new Chains(network);
        chains.requireClosed(gap);
        for (int link = 0; link < network.links().size(); link = chains.used.nextClearBit(link)) {
            chains.follow(link);
        }
        return chains.outlines;
    }

    private void requireClosed(double gap) {
        int[] loose = Repair.nodesWhere(network, degree -> degree == 1);
        int[] odd = Repair.nodesWhere(network, degree -> degree % 2 == 1);
        if (loose.length > 0) {
            Point end = network.node(loose[0]);
            Link link = network.links().get(network.linkAt(loose[0], 0));
            Point nearest = IntStream.of(odd)
                    .filter(node -> node != loose[0])
                    .mapToObj(network::node)
                    .min(Comparator.comparingDouble(end::distance))
                    .orElseThrow();
            throw new DxfException(
                    "there is a gap at " + show(end) + ", where "
                            + link.stroke().origin() + " ends; the nearest other end is "
                            + number(nearest.distance(end), 3) + " away, at " + show(nearest)
                            + (loose.length > 2 ? " (" + loose.length + " ends are loose in all)" : ""),
                    "close it, since only gaps up to " + number(gap, 2)
                            + " close by themselves, or list the layers that hold the outlines under 'layers'");
        } else if (odd.length > 0) {
            int degree = network.degree(odd[0]);
            Link last = network.links().get(network.linkAt(odd[0], degree - 1));
            throw new DxfException(
                    degree + " curves meet at " + show(network.node(odd[0])) + ", among them "
                            + last.stroke().origin() + ", so it is not clear which side is material",
                    "remove the curve that divides the part, or list the layers that hold the outlines under 'layers'");
        }
    }

    /** Walks on until no link is left, and cuts off an outline whenever the path meets itself. */
    private void follow(int first) {
        List<Link> path = new ArrayList<>();
        int node = network.links().get(first).from();
        int start = node;
        depth[node] = 0;
        for (int next = first; next >= 0; next = nextLink(node, network.links().get(next))) {
            used.set(next);
            path.add(network.links().get(next));
            node = network.links().get(next).beyond(node);
            if (depth[node] == OFF_PATH) {
                depth[node] = path.size();
            } else {
                List<Link> loop = path.subList(depth[node], path.size());
                outlines.add(outline(loop, node));
                loop.clear();
            }
        }
        depth[start] = OFF_PATH;
    }

    /** Where outlines touch, the walk stays on its entity, lest it make them cross. −1 if no link is left. */
    private int nextLink(int node, Link last) {
        int found = -1;
        for (int k = 0; k < network.degree(node); k++) {
            int index = network.linkAt(node, k);
            long placement = network.links().get(index).stroke().origin().placement();
            if (!used.get(index)
                    && (found < 0 || placement == last.stroke().origin().placement())) {
                found = index;
            }
        }
        return found;
    }

    private Shape outline(List<Link> loop, int start) {
        List<Shape.Side> sides = new ArrayList<>();
        int node = start;
        for (Link link : loop) {
            int next = link.beyond(node);
            sides.add(link.stroke().side(network.node(node), network.node(next)));
            depth[next] = next == start ? depth[next] : OFF_PATH;
            node = next;
        }
        return wholeConic(loop).orElseGet(() -> new Shape.Polygon(sides));
    }

    private static Optional<Shape> wholeConic(List<Link> loop) {
        Expansion.Drawn origin = loop.get(0).stroke().origin();
        if (origin.trace() instanceof Trace.Conic conic
                && conic.isClosed()
                && loop.stream().allMatch(link -> link.stroke().origin().equals(origin))) {
            return Strokes.upright(conic)
                    .map(whole -> whole.semiAxisX() == whole.semiAxisY()
                            ? new Shape.Circle(whole.center(), whole.semiAxisX())
                            : whole);
        }
        return Optional.empty();
    }

    private static String show(Point p) {
        double noise = 1e-12 * p.length();
        return "(" + number(Math.abs(p.x()) < noise ? 0 : p.x(), 9) + ", "
                + number(Math.abs(p.y()) < noise ? 0 : p.y(), 9) + ")";
    }

    private static String number(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}

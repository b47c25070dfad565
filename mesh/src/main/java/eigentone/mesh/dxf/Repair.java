package eigentone.mesh.dxf;

import eigentone.mesh.dxf.Network.Link;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.BoxIndex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Mends what draughting leaves behind: hairline gaps, strokes that overlap, and sides that two parts share. */
final class Repair {
    private record Pair(int end, int other, double distance) {}

    private Repair() {}

    /**
     * A network in which as many nodes as possible join an even number of links.
     *
     * @param merging the distance below which points are the same
     * @param gap the widest gap that is closed
     */
    static Network of(Network drawn, double merging, double gap) {
        Network network = joinLooseEnds(drawn, gap, true);
        if (nodesWhere(network, degree -> degree != 0 && degree != 2).length > 0) {
            network = joinLooseEnds(splitAtNodes(network, merging), gap, false);
        }
        return withoutSharedSides(network);
    }

    /**
     * For a network that is closed already. It gets a node wherever an outline touches itself, and loses the stretches
     * along which one runs past a corner and back.
     */
    static Network withoutSpikes(Network closed, double merging) {
        List<Link> single = closed.links().stream()
                .map(link -> new Link(link.stroke(), link.from(), link.to(), 1))
                .toList();
        Network split = splitAtNodes(closed.with(closed.nodes(), single), merging);
        return split.with(
                split.nodes(),
                split.links().stream().filter(link -> link.copies() % 2 == 1).toList());
    }

    static int[] nodesWhere(Network network, IntPredicate degree) {
        return IntStream.range(0, network.nodes().size())
                .filter(node -> degree.test(network.degree(node)))
                .toArray();
    }

    /** Joins each loose end to the nearest loose end, or else to any node, the narrowest gaps first. */
    private static Network joinLooseEnds(Network network, double gap, boolean toLooseEnds) {
        int[] ends = nodesWhere(network, degree -> degree == 1);
        if (ends.length == 0) {
            return network;
        }
        int[] targets = toLooseEnds ? ends : nodesWhere(network, degree -> degree > 1);
        List<Point> nodes = new ArrayList<>(network.nodes());
        int[] merged = IntStream.range(0, nodes.size()).toArray();
        BitSet joined = new BitSet();
        for (Pair pair : pairs(network, ends, targets, gap)) {
            if (!joined.get(pair.end) && !joined.get(pair.other)) {
                joined.set(pair.end);
                merged[pair.end] = pair.other;
                if (toLooseEnds) {
                    joined.set(pair.other);
                    nodes.set(pair.other, meeting(network, pair, gap));
                }
            }
        }
        return network.with(
                nodes,
                network.links().stream()
                        .map(link -> new Link(link.stroke(), merged[link.from()], merged[link.to()], link.copies()))
                        .toList());
    }

    /** The two ends of one short link come last, since it may be part of a finely drawn curve. */
    private static List<Pair> pairs(Network network, int[] ends, int[] targets, double gap) {
        BoxIndex index = new BoxIndex(IntStream.of(targets)
                .mapToObj(node -> Box.of(network.node(node), network.node(node)))
                .toList());
        List<Pair> pairs = new ArrayList<>();
        for (int end : ends) {
            int opposite = linkOf(network, end).beyond(end);
            IntStream.of(index.near(network.node(end), gap))
                    .map(found -> targets[found])
                    .filter(other -> other != end && network.node(other).distance(network.node(end)) <= gap)
                    .mapToObj(other -> new Pair(
                            end,
                            other,
                            other == opposite ? 2 * gap : network.node(other).distance(network.node(end))))
                    .sorted(Comparator.comparingDouble(Pair::distance))
                    .limit(4)
                    .forEach(pairs::add);
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        return pairs;
    }

    private static Link linkOf(Network network, int looseEnd) {
        return network.links().get(network.linkAt(looseEnd, 0));
    }

    /** Lines keep their directions where they can, so that a segment along one still selects it. */
    private static Point meeting(Network network, Pair pair, double gap) {
        Point end = network.node(pair.end);
        if (!(network.curve(linkOf(network, pair.end)) instanceof Line line)) {
            return network.node(pair.other);
        }
        if (network.curve(linkOf(network, pair.other)) instanceof Line other) {
            double before = other.offset(line.from());
            Point crossing = line.from().toward(line.to(), before / (before - other.offset(line.to())));
            if (crossing.distance(end) <= 2 * gap) {
                return crossing;
            }
        }
        return end;
    }

    /** Cuts every link at the nodes that lie on it, so that strokes which overlap fall into equal parts. */
    private static Network splitAtNodes(Network network, double merging) {
        List<Curve> curves = network.links().stream().map(network::curve).toList();
        BoxIndex index =
                new BoxIndex(network.nodes().stream().map(p -> Box.of(p, p)).toList());
        List<Link> parts = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            Link link = network.links().get(i);
            TreeMap<Double, Integer> cuts = new TreeMap<>();
            for (int node : index.near(curve.bounds(), merging)) {
                boolean foreign = node != link.from() && node != link.to() && network.degree(node) > 0;
                if (foreign && curve.passesWithin(merging, network.node(node))) {
                    cuts.put(curve.nearest(network.node(node)), node);
                }
            }
            cuts.put(0.0, link.from());
            cuts.put(1.0, link.to());
            double from = 0;
            for (double to : cuts.tailMap(0.0, false).keySet()) {
                Stroke whole = link.stroke();
                Point via = curve instanceof Line ? null : curve.point((from + to) / 2);
                Stroke part = new Stroke(curve.point(from), via, curve.point(to), whole.aspect(), whole.origin());
                parts.add(new Link(
                        part,
                        cuts.floorEntry(from).getValue(),
                        cuts.floorEntry(to).getValue(),
                        link.copies()));
                from = to;
            }
        }
        return network.with(network.nodes(), parts);
    }

    /**
     * Two parts that abut each draw the side between them, which bounds nothing. Where links branch, those drawn an
     * even number of times are therefore taken out, if they all are connected to the branching through such links.
     */
    private static Network withoutSharedSides(Network network) {
        List<Integer> front = new ArrayList<>();
        IntStream.of(nodesWhere(network, degree -> degree % 2 == 1)).forEach(front::add);
        if (front.isEmpty() || nodesWhere(network, degree -> degree == 1).length > 0) {
            return network;
        }
        BitSet shared = new BitSet();
        while (!front.isEmpty()) {
            int node = front.remove(front.size() - 1);
            for (int k = 0; k < network.degree(node); k++) {
                int index = network.linkAt(node, k);
                Link link = network.links().get(index);
                if (link.copies() % 2 == 0 && !shared.get(index)) {
                    shared.set(index);
                    front.add(link.beyond(node));
                }
            }
        }
        List<Link> rest = IntStream.range(0, network.links().size())
                .filter(index -> !shared.get(index))
                .mapToObj(network.links()::get)
                .toList();
        Network united = network.with(network.nodes(), rest);
        boolean sound = nodesWhere(united, degree -> degree % 2 == 1).length == 0
                && IntStream.of(nodesWhere(network, degree -> degree % 2 == 1))
                        .allMatch(node -> united.degree(node) > 0);
        return sound ? united : network;
    }
}

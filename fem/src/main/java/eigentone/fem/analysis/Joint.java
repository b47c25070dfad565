package eigentone.fem.analysis;

import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Space;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.fem.model.ModelException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/**
 * Ties two solids together where a boundary of each lies on the other's. Each node of the side that has more there
 * follows the other side's displacement at its place. If the nodes coincide, that is the same as one mesh.
 *
 * @param onMasters G, with a row for each master of the first solid and a column for each tie
 * @param onHost H, with a row for each unknown of the second; the ties are Gᵀq = Hᵀx
 */
record Joint(DMatrixSparseCSC onMasters, DMatrixSparseCSC onHost) {
    /** The gap that two meshes of one curve may leave, as a share of a model's extent. */
    private static final double GAP = 1e-4;

    /** The share of the shape functions at a place that may belong to nodes off the boundary, for the same reason. */
    private static final double STRAY = 0.02;

    /** A tie is dropped if those of the same node leave no more of it than this, as where both sides are on rollers. */
    private static final double REPEATED = 1e-3;

    /** Throws a {@link ModelException} if the two boundaries share no stretch. */
    static Joint between(Unsupported part, int[] masters, Unsupported host) {
        Map<Integer, Spot> ofPart = contacts(part, host);
        Map<Integer, Spot> ofHost = contacts(host, part);
        if (Math.max(ofPart.size(), ofHost.size()) < 2) {
            throw new ModelException(host.meshed()
                    .model()
                    .fault(
                            "boundaries." + host.boundary(),
                            "this boundary does not lie along the superelement's masters",
                            "draw both models in the same coordinates, so that they touch there"));
        }
        boolean partFollows = ofPart.size() >= ofHost.size();
        Unsupported follower = partFollows ? part : host;
        Unsupported leader = partFollows ? host : part;
        BitSet leading = new BitSet();
        Arrays.stream(leader.nodes())
                .forEach(node ->
                        leading.set(leader.space().first(node), leader.space().end(node)));
        List<Tie> ties = new ArrayList<>();
        (partFollows ? ofPart : ofHost)
                .forEach((node, spot) -> ties.addAll(ties(follower.space(), node, leader.space(), spot, leading)));

        DMatrixSparseTriplet g = new DMatrixSparseTriplet(masters.length, ties.size(), ties.size());
        DMatrixSparseTriplet h = new DMatrixSparseTriplet(host.space().size(), ties.size(), ties.size());
        for (int k = 0; k < ties.size(); k++) {
            int column = k;
            Tie tie = ties.get(k);
            (partFollows ? tie.follower() : tie.leader())
                    .forEach((i, weight) -> g.addItem(Arrays.binarySearch(masters, i), column, weight));
            (partFollows ? tie.leader() : tie.follower()).forEach((i, weight) -> h.addItem(i, column, weight));
        }
        return new Joint(
                DConvertMatrixStruct.convert(g, (DMatrixSparseCSC) null),
                DConvertMatrixStruct.convert(h, (DMatrixSparseCSC) null));
    }

    /** Two sums of unknowns that are equal. */
    private record Tie(Map<Integer, Double> follower, Map<Integer, Double> leader) {}

    /** The boundary nodes of one side that lie on the other's boundary, with their places there. */
    private static Map<Integer, Spot> contacts(Unsupported side, Unsupported other) {
        Spots spots = new Spots(other.meshed());
        Space space = other.space();
        int[] joined = other.nodes();
        Map<Integer, Spot> contacts = new LinkedHashMap<>();
        for (int node : side.nodes()) {
            spots.solid(side.position(node), GAP).ifPresent(spot -> {
                double stray = IntStream.range(0, space.places())
                        .filter(place -> Arrays.binarySearch(
                                        joined, space.node(spot.site().triangle(), place))
                                < 0)
                        .mapToDouble(place -> Math.abs(spot.weight(space.nodes().element(), place)))
                        .sum();
                if (stray <= STRAY) {
                    contacts.put(node, spot);
                }
            });
        }
        return contacts;
    }

    /** The independent ones among the ties of a node's components. */
    private static List<Tie> ties(Space follower, int node, Space leader, Spot spot, BitSet leading) {
        int[] own = IntStream.range(follower.first(node), follower.end(node)).toArray();
        int[] others = spot.unknowns(leader).filter(leading::get).toArray();
        List<double[]> rows = new ArrayList<>();
        for (Heading direction : List.of(Heading.X, Heading.Y, Heading.Z)) {
            Map<Integer, Double> weights = spot.along(leader, direction);
            double[] row = IntStream.range(0, own.length + others.length)
                    .mapToDouble(k -> k < own.length
                            ? follower.heading(own[k]).dot(direction)
                            : weights.getOrDefault(others[k - own.length], 0.0))
                    .toArray();
            for (double[] earlier : rows) {
                int pivot = Columns.largest(earlier);
                Columns.add(-row[pivot] / earlier[pivot], earlier, row);
            }
            if (Arrays.stream(row).anyMatch(weight -> Math.abs(weight) > REPEATED)) {
                rows.add(row);
            }
        }
        return rows.stream()
                .map(row -> new Tie(weights(own, row, 0), weights(others, row, own.length)))
                .toList();
    }

    private static Map<Integer, Double> weights(int[] unknowns, double[] row, int first) {
        Map<Integer, Double> weights = new HashMap<>();
        for (int k = 0; k < unknowns.length; k++) {
            weights.put(unknowns[k], row[first + k]);
        }
        return weights;
    }
}

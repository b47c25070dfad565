package eigentone.mesh.gmsh;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.gmsh.Contents.Block;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.MeshBuilder;
import eigentone.mesh.topology.OverlapException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A plane mesh in Gmsh's format 2.2 or 4.1, text or binary, of triangles and quadrilaterals of any order.
 *
 * <p>A membership is the set of physical groups that an element is in. The whole file is held as one mesh whose layers
 * are the memberships of cells and whose marks are those of lines.
 */
public final class GmshFile {
    private final double unit;
    private final Runnable checkpoint;
    private final List<Set<Group>> memberships = new ArrayList<>();
    private final Map<Set<Group>, Integer> membershipNumbers = new HashMap<>();
    private final GroupAccount account;
    private final Mesh whole;
    private final Optional<String> weldWarning;

    private record Elements(ElementType type, int membership, int[] nodes) {}

    private GmshFile(Contents contents, double unit, Runnable checkpoint) {
        this.unit = unit;
        this.checkpoint = checkpoint;
        account = contents.account();
        Nodes nodes = contents.nodes(unit);
        List<Elements> cells = new ArrayList<>();
        List<Elements> lines = new ArrayList<>();
        for (Block block : contents.blocks()) {
            int dimension = block.type().dimension();
            Set<Group> groups = new HashSet<>();
            block.physicals().forEach(tag -> groups.add(contents.group(dimension, tag)));
            int[] indices = Arrays.stream(block.nodes()).mapToInt(nodes::index).toArray();
            (dimension == 2 ? cells : lines).add(new Elements(block.type(), number(groups), indices));
        }
        int[] welded = weld(nodes, cells, lines);
        Triangles triangles = triangulate(nodes, welded, cells);
        MeshBuilder builder;
        try {
            builder = triangles.builder();
        } catch (OverlapException e) {
            throw new GmshException(nodes.at("cells overlap", e.place()), Selection.FRAGMENTS);
        }
        for (Elements block : lines) {
            for (int i = 0; i < block.nodes().length; i += 2) {
                int edge = builder.edgeBetween(welded[block.nodes()[i]], welded[block.nodes()[i + 1]]);
                if (edge != Mesh.NONE) {
                    builder.mark(block.membership(), edge);
                }
            }
        }
        whole = builder.build();
        weldWarning = describeWelds(whole, triangles, nodes);
    }

    /**
     * Reads a file.
     *
     * @param unit the length in metres of 1 in the file
     * @param checkpoint called every few milliseconds; whatever it throws cancels the work and reaches the caller
     * @throws GmshException if it is not a sound plane mesh
     */
    public static GmshFile read(byte[] bytes, double unit, Runnable checkpoint) {
        return new GmshFile(Contents.read(new Input(bytes, checkpoint)), unit, checkpoint);
    }

    /** The groups that hold cells or lines, by dimension and number. */
    public List<Group> groups() {
        return memberships.stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted(Comparator.comparingInt(Group::dimension).thenComparingInt(Group::tag))
                .toList();
    }

    /** Says how many doubled nodes were merged, and where, if any were. */
    public Optional<String> weldWarning() {
        return weldWarning;
    }

    /** How many triangles lie in none of some parts. */
    public long trianglesOutside(List<Part> parts) {
        int[] layers = Selection.paint(memberships, parts);
        return IntStream.range(0, whole.triangleCount())
                .filter(triangle -> layers[whole.layer(triangle)] == Mesh.NONE)
                .count();
    }

    /**
     * The mesh of some parts, each painted over the earlier ones. Cells in none of them are left out.
     *
     * @param marks the parts whose edges are wanted in {@link Mesh#edgesOnMark}, by the number of the mark
     * @throws GmshException if nothing is left, cells overlap or do not match, or a curved one is inside out
     */
    public Mesh mesh(List<Part> layers, Map<Integer, Part> marks) {
        return new Selection(whole, memberships, layers, unit, checkpoint).mesh(marks);
    }

    private int number(Set<Group> groups) {
        return membershipNumbers.computeIfAbsent(groups, added -> {
            account.add(added.size());
            memberships.add(added);
            return memberships.size() - 1;
        });
    }

    private int union(int one, int other) {
        Set<Group> groups = new HashSet<>(memberships.get(one));
        groups.addAll(memberships.get(other));
        return number(groups);
    }

    private int[] weld(Nodes nodes, List<Elements> cells, List<Elements> lines) {
        if (cells.isEmpty()) {
            throw new GmshException(
                    "the mesh has no triangles or quadrilaterals",
                    "mesh it with gmsh -2; once there is a physical group, Gmsh saves only the elements of such"
                            + " groups, so add a Physical Surface");
        }
        BitSet used = new BitSet(nodes.count());
        cells.forEach(block -> Arrays.stream(block.nodes()).forEach(used::set));
        double[] shortest = new double[nodes.count()];
        Arrays.fill(shortest, Double.POSITIVE_INFINITY);
        cells.forEach(block -> measure(block, nodes, shortest));
        lines.forEach(block -> measure(block, nodes, shortest));
        return Welding.of(nodes, shortest, nodes.extentInPlane(used), checkpoint);
    }

    /** Lowers each corner's entry to the length of its sides. */
    private static void measure(Elements block, Nodes nodes, double[] shortest) {
        int corners = block.type().corners();
        for (int offset = 0;
                offset < block.nodes().length;
                offset += block.type().keptNodes()) {
            for (int k = 0; k < corners; k++) {
                int from = block.nodes()[offset + k];
                int to = block.nodes()[offset + (k + 1) % corners];
                double length = nodes.point(from).distance(nodes.point(to));
                length = length > 0 ? length : Double.MAX_VALUE;
                shortest[from] = Math.min(shortest[from], length);
                shortest[to] = Math.min(shortest[to], length);
            }
        }
    }

    private Triangles triangulate(Nodes nodes, int[] welded, List<Elements> cells) {
        int capacity = cells.stream()
                .mapToInt(block -> block.nodes().length
                        / block.type().keptNodes()
                        * (block.type().corners() - 2))
                .sum();
        Triangles triangles = new Triangles(nodes, welded, capacity, this::union);
        for (Elements block : cells) {
            int stride = block.type().keptNodes();
            for (int offset = 0; offset < block.nodes().length; offset += stride) {
                if (offset % (4096 * stride) == 0) {
                    checkpoint.run();
                }
                triangles.add(block.type(), block.nodes(), offset, block.membership());
            }
        }
        return triangles;
    }

    /** Only welds that close an edge count: parts that touch in a point are separated again. */
    private static Optional<String> describeWelds(Mesh mesh, Triangles triangles, Nodes nodes) {
        BitSet merged = new BitSet();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int left = mesh.left(edge);
            int right = mesh.right(edge);
            for (int end = 0; end < 2 && right != Mesh.NONE; end++) {
                if (triangles.original(left, (mesh.side(left, edge) + end) % 3)
                        != triangles.original(right, (mesh.side(right, edge) + 1 - end) % 3)) {
                    merged.set(mesh.end(edge, end));
                }
            }
        }
        if (merged.isEmpty()) {
            return Optional.empty();
        }
        int count = merged.cardinality();
        Point place = mesh.point(merged.nextSetBit(0));
        return Optional.of(nodes.at(
                        count == 1 ? "a doubled node was merged" : count + " doubled nodes were merged, such as that",
                        place)
                + ", as the cells on the two sides would not be coupled otherwise; a slit that is meant needs a width");
    }
}

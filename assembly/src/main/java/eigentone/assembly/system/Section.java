package eigentone.assembly.system;

import eigentone.assembly.space.Symmetry;
import eigentone.mesh.topology.Mesh;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A mesh with its media and walls: all that the assemblers need to know. */
public final class Section {
    private final Mesh mesh;
    private final Symmetry symmetry;
    private final Map<Integer, Medium> media = new TreeMap<>();
    private final BitSet solid = new BitSet();
    private final Medium[] byLayer;
    private final int[] borders;
    private final List<Wall> walls;

    /** A plane section. */
    public Section(Mesh mesh, IntFunction<Medium> mediumOfLayer, List<Wall> walls) {
        this(mesh, Symmetry.PLANE, mediumOfLayer, walls);
    }

    /**
     * Checks that each wall lies on outer edges of a medium that can bear it.
     *
     * @param mediumOfLayer asked for each layer that shows in the mesh
     * @param walls tubes are numbered in the order in which they stand here; none lies on an axis
     */
    public Section(Mesh mesh, Symmetry symmetry, IntFunction<Medium> mediumOfLayer, List<Wall> walls) {
        this.mesh = mesh;
        this.symmetry = symmetry;
        this.walls = List.copyOf(walls);
        borders = bordersOf(mesh);
        // Every layer that shows has a border.
        BitSet shown = new BitSet();
        for (int edge : borders) {
            shown.set(mesh.layer(mesh.left(edge)));
            shown.set(mesh.layer(mesh.right(edge) == Mesh.NONE ? mesh.left(edge) : mesh.right(edge)));
        }
        shown.stream().forEach(layer -> media.put(layer, mediumOfLayer.apply(layer)));
        media.forEach((layer, medium) -> solid.set(layer, medium instanceof Medium.Solid));
        byLayer = new Medium[shown.length()];
        media.forEach((layer, medium) -> byLayer[layer] = medium);
        walls.forEach(this::requireFit);
    }

    private static int[] bordersOf(Mesh mesh) {
        IntStream.Builder found = IntStream.builder();
        for (int edge = 0, edges = mesh.edgeCount(); edge < edges; edge++) {
            if (mesh.isBorder(edge)) {
                found.add(edge);
            }
        }
        return found.build().toArray();
    }

    private void requireFit(Wall wall) {
        if (symmetry.revolved() && wall instanceof Wall.Tube) {
            throw new IllegalArgumentException("a tube needs a plane section");
        }
        boolean needsSolid = wall instanceof Wall.Roller || wall instanceof Wall.Spring;
        for (int edge : wall.edges()) {
            if (mesh.right(edge) != Mesh.NONE
                    || !(wall instanceof Wall.Fixed || needsSolid == isSolid(mesh.layer(mesh.left(edge))))) {
                throw new IllegalArgumentException(
                        "edge " + edge + " cannot bear a " + wall.getClass().getSimpleName());
            }
        }
    }

    public Mesh mesh() {
        return mesh;
    }

    public Symmetry symmetry() {
        return symmetry;
    }

    /** The outer edges and those between layers, ascending. The array must not be changed. */
    public int[] borders() {
        return borders;
    }

    /** The medium in a triangle. */
    public Medium medium(int triangle) {
        return byLayer[mesh.layer(triangle)];
    }

    /** Whether any medium or wall absorbs energy. */
    public boolean isDamped() {
        return media.values().stream().anyMatch(Section::absorbs)
                || walls(Wall.Absorbing.class).stream().anyMatch(wall -> wall.beta() > 0 && wall.edges().length > 0);
    }

    private static boolean absorbs(Medium medium) {
        return medium.lossFactor() != 0
                || (medium instanceof Medium.Solid body && body.relaxation().isPresent());
    }

    /** By layer, ascending. */
    Map<Integer, Medium> media() {
        return Collections.unmodifiableMap(media);
    }

    boolean isSolid(int layer) {
        return solid.get(layer);
    }

    List<Wall> walls() {
        return walls;
    }

    <W extends Wall> List<W> walls(Class<W> kind) {
        return walls.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}

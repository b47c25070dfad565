package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Replaces each INSERT by its block's curves, and keeps those on the wanted layers. */
final class Expansion {
    /**
     * A curve in the drawing's coordinates, with the entity that drew it and the layer that it is on.
     *
     * @param placement the same for the curves of one entity in one copy of its block, and for no others
     */
    record Drawn(Trace trace, Entity entity, String layer, long placement) {
        @Override
        public String toString() {
            return entity + ", layer '" + layer + "'";
        }
    }

    /** An entity with this many numbers, or letters in its name, is as much work as one more entity. */
    private static final int BULK = 64;

    private static final int EXTERNAL = 4 | 8;

    private final Contents contents;
    private final Predicate<String> wanted;
    private final Predicate<String> shut;
    private final List<Drawn> drawn = new ArrayList<>();
    private final Map<Entity, List<Trace>> traces = new HashMap<>();
    private final Deque<String> open = new ArrayDeque<>();
    private long curves;
    private long visits;

    private Expansion(Contents contents, Predicate<String> wanted, Predicate<String> shut) {
        this.contents = contents;
        this.wanted = remembering(wanted);
        this.shut = remembering(shut);
    }

    private static Predicate<String> remembering(Predicate<String> test) {
        Map<String, Boolean> answers = new HashMap<>();
        return layer -> answers.computeIfAbsent(layer, test::test);
    }

    /**
     * The drawing's curves.
     *
     * @param wanted is asked for the layer of every entity but the INSERTs
     * @param shut tells the layers whose INSERTs are left out, whatever the layers in their blocks
     */
    static List<Drawn> of(Contents contents, Predicate<String> wanted, Predicate<String> shut) {
        Expansion expansion = new Expansion(contents, wanted, shut);
        expansion.add(contents.entities(), Affine.IDENTITY, "0");
        return expansion.drawn;
    }

    /** What a block has on layer 0 takes the layer of its INSERT. */
    private void add(List<Entity> entities, Affine map, String inherited) {
        for (Entity entity : entities) {
            String layer = entity.layer().equals("0") ? inherited : entity.layer();
            visit(entity);
            if (entity.type().equals("INSERT")) {
                if (!shut.test(layer)) {
                    insert(entity, map, layer);
                }
            } else if (wanted.test(layer)) {
                draw(entity, map, layer);
            }
        }
    }

    private void draw(Entity entity, Affine map, String layer) {
        // A polyline or a spline is counted by its points, before anything is built from them.
        int points = Math.max(entity.vertices().size(), Math.max(entity.count(10), entity.count(11)));
        curves += Math.max(1, points);
        if (curves > Limits.CURVES) {
            throw Limits.tooManyCurves(entity);
        }
        for (Trace trace : open.isEmpty() ? Traces.of(entity) : traces.computeIfAbsent(entity, Traces::of)) {
            drawn.add(new Drawn(trace.mapped(map), entity, layer, visits));
        }
    }

    private void visit(Entity entity) {
        visits += 1 + (entity.size() + entity.name().length()) / BULK;
        if (visits > Limits.VISITS) {
            throw Limits.tooManyVisits(entity);
        }
    }

    /** An array's spacings turn with the block, but do not scale with it. */
    private void insert(Entity insert, Affine outer, String layer) {
        Contents.Block block = blockOf(insert, layer);
        Affine frame = outer.after(Traces.plane(insert))
                .after(Affine.shift(insert.point(10)))
                .after(Affine.rotation(insert.number(50, 0)));
        Affine sized = Affine.scaling(insert.number(41, 1), insert.number(42, 1))
                .after(Affine.shift(block.header().point(10).times(-1)));
        Point pitch = new Point(insert.number(44, 0), insert.number(45, 0));
        double columns = pitch.x() == 0 ? 1 : Math.max(1, insert.number(70, 1));
        double rows = pitch.y() == 0 ? 1 : Math.max(1, insert.number(71, 1));
        open.push(Contents.key(insert.name()));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                visit(insert);
                Affine cell = Affine.shift(new Point(column * pitch.x(), row * pitch.y()));
                add(block.entities(), frame.after(cell).after(sized), layer);
            }
        }
        open.pop();
    }

    private Contents.Block blockOf(Entity insert, String layer) {
        Contents.Block block = contents.block(insert.name());
        String names = "names the block '" + insert.name() + "', ";
        if (block == null) {
            throw insert.fault(names + "which the file does not define", "export the drawing again");
        } else if (open.contains(Contents.key(insert.name()))) {
            throw insert.fault(names + "which contains itself", "repair the drawing");
        } else if (open.size() == Limits.DEPTH) {
            throw insert.fault("nests blocks more than " + Limits.DEPTH + " deep", "explode some of them");
        } else if (block.header().hasFlag(EXTERNAL) && block.entities().isEmpty() && wanted.test(layer)) {
            throw insert.fault(
                    names + "which is in another file", "bind the external reference, or leave out its layer");
        }
        return block;
    }
}

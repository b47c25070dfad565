package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.model.Place;
import eigentone.fem.model.Region;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Works out on which of a geometry's borders each boundary holds, and what is wrong with that, before any meshing. */
final class BoundaryCheck {
    /** The largest slope of a free surface that passes for round-off. */
    private static final double LEVEL = 1e-6;

    private static final int UNCLAIMED = -1;

    private final Geometry geometry;
    private final Model model;
    private final List<Border> borders;
    private final int[] owners;
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    BoundaryCheck(Geometry geometry) {
        this.geometry = geometry;
        this.model = geometry.model();
        this.borders = geometry.borders();
        owners = new int[borders.size()];
        Arrays.fill(owners, UNCLAIMED);
        for (int i = 0; i < model.boundaries().size(); i++) {
            claim(i);
        }
        for (int i = 0; i < model.boundaries().size(); i++) {
            requireLevel(i);
        }
    }

    List<Fault> faults() {
        return faults;
    }

    List<String> warnings() {
        return warnings;
    }

    /** The condition that a boundary puts on one of the geometry's borders. */
    Optional<Condition> condition(int border) {
        return owners[border] == UNCLAIMED
                ? Optional.empty()
                : Optional.of(model.boundaries().get(owners[border]).condition());
    }

    private void claim(int index) {
        Boundary boundary = model.boundaries().get(index);
        Medium medium = boundary.condition().medium();
        Medium other = medium == Medium.FLUID ? Medium.SOLID : Medium.FLUID;
        int[] selected = selectedBy(index);
        int[] outer = Arrays.stream(selected)
                .filter(b -> Geometry.isOuter(borders.get(b)) && !isOnTube(borders.get(b)))
                .toArray();
        int[] own = Arrays.stream(outer)
                .filter(b -> geometry.material(Geometry.inside(borders.get(b))).medium() == medium)
                .toArray();
        String name = Geometry.describe(boundary);
        String meaning = "'" + boundary.condition().label() + "' is a condition for a " + medium.label();
        if (outer.length == 0) {
            explainEmpty(index, selected);
        } else if (own.length == 0) {
            explainMedium(index, borders.get(outer[0]), name + " lies on a " + other.label() + ", but " + meaning);
        } else if (own.length < outer.length) {
            warnings.add(name + " also crosses edges of a " + other.label() + "; it leaves them alone, as " + meaning);
        }
        SortedSet<Integer> overridden = new TreeSet<>();
        for (int border : own) {
            overridden.add(owners[border]);
            owners[border] = index;
        }
        overridden.remove(UNCLAIMED);
        for (int earlier : overridden) {
            warnings.add(name + " overlaps "
                    + Geometry.describe(model.boundaries().get(earlier)) + " and replaces it there, being the later");
        }
    }

    private int[] selectedBy(int index) {
        IntStream all = IntStream.range(0, borders.size());
        if (model.boundaries().get(index).place() instanceof Place.OnOutline outline) {
            int layer = model.regionIndex(outline.region());
            return all.filter(b -> borders.get(b).outlines().contains(layer)).toArray();
        }
        int mark = geometry.marks().number(model.boundaries().get(index).place());
        return all.filter(b -> borders.get(b).marks().contains(mark)).toArray();
    }

    private void explainEmpty(int index, int[] selected) {
        Boundary boundary = model.boundaries().get(index);
        String name = Geometry.describe(boundary);
        if (selected.length == 0) {
            fault(
                    index,
                    name + " lies on no edge of the model",
                    boundary.place() instanceof Place.OnSegment
                            ? "a segment must run exactly along a straight edge; for a curve, use outline: REGION"
                            : boundary.place() instanceof Place.OnGroup
                                    ? "that group lies inside a region, or on cells that are left out"
                                    : "that region's outline is painted over or outside the model;"
                                            + " check the regions' order");
        } else if (Geometry.isOuter(borders.get(selected[0]))) {
            fault(index, name + " lies only on a tube, which moves with its springs", "remove it, or move it");
        } else {
            Border first = borders.get(selected[0]);
            fault(
                    index,
                    name + " lies on the interface between "
                            + Geometry.describe(model.regions().get(first.left())) + " and "
                            + Geometry.describe(model.regions().get(first.right())) + ", not on an outer edge",
                    "regions that touch are coupled by themselves; remove it, or move it to an outer edge or a hole");
        }
    }

    /** A region of the right medium whose outline runs along the border was probably meant to show there. */
    private void explainMedium(int index, Border border, String mismatch) {
        Boundary boundary = model.boundaries().get(index);
        Medium medium = boundary.condition().medium();
        String conditions =
                medium == Medium.FLUID ? "free, clamped, roller or spring" : "rigid, open, free-surface or absorbing";
        for (int layer : border.outlines()) {
            Region region = model.regions().get(layer);
            if (layer < Geometry.inside(border)
                    && region.shape() != null
                    && region.material() != null
                    && region.material().medium() == medium) {
                fault(
                        index,
                        "nothing is left of " + Geometry.describe(region) + " under " + Geometry.describe(boundary)
                                + ", as " + Geometry.describe(model.regions().get(Geometry.inside(border)))
                                + " covers it up to its edge",
                        geometry.thinnestWall() + "; or use " + conditions);
                return;
            }
        }
        fault(index, mismatch, "move it, or use " + conditions);
    }

    private void requireLevel(int index) {
        for (Border border : surfaceOf(index)) {
            Point along = border.curve().velocity(0.5);
            boolean level = border.curve().curvature(0.5) == 0 && Math.abs(along.y()) <= LEVEL * Math.abs(along.x());
            boolean fluidBelow = (along.x() > 0) == (border.left() == Border.VOID);
            if (!level || !fluidBelow) {
                fault(
                        index,
                        "the free surface '" + model.boundaries().get(index).name() + "' "
                                + (level ? "has the fluid above it" : "is not horizontal") + " at "
                                + geometry.show(border.curve().point(0.5)),
                        "gravity acts in -y, so give a horizontal segment along the top of the fluid");
                return;
            }
        }
    }

    private List<Border> surfaceOf(int index) {
        return model.boundaries().get(index).condition() == Condition.Plain.FREE_SURFACE ? heldBy(index) : List.of();
    }

    /** The borders that a boundary holds in the end. */
    List<Border> heldBy(int index) {
        return IntStream.range(0, owners.length)
                .filter(b -> owners[b] == index)
                .mapToObj(borders::get)
                .toList();
    }

    private boolean isOnTube(Border border) {
        return border.outlines().stream().anyMatch(layer -> layer >= geometry.tubeLayer(0));
    }

    private void fault(int index, String cause, String fix) {
        faults.add(model.fault("boundaries." + index, cause, fix));
    }
}

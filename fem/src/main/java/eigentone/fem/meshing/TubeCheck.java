package eigentone.fem.meshing;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Medium;
import eigentone.mesh.layout.Border;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** Every tube must have fluid all round it: what shows of its outline is one closed line that borders only fluids. */
final class TubeCheck {
    private final Geometry geometry;
    private final List<List<Border>> outlines = new ArrayList<>();
    /** The tubes whose outlines break off at each node. */
    private final Map<Integer, List<Integer>> brokenAt = new HashMap<>();

    private TubeCheck(Geometry geometry) {
        this.geometry = geometry;
        geometry.model().tubes().forEach(tube -> outlines.add(new ArrayList<>()));
        for (Border border : geometry.borders()) {
            tubesOn(border).forEach(tube -> outlines.get(tube).add(border));
        }
        for (int tube = 0; tube < outlines.size(); tube++) {
            for (int node : looseEnds(tube)) {
                brokenAt.computeIfAbsent(node, key -> new ArrayList<>()).add(tube);
            }
        }
    }

    static List<Fault> faults(Geometry geometry, List<String> warnings) {
        TubeCheck check = new TubeCheck(geometry);
        List<Fault> faults = new ArrayList<>();
        for (int tube = 0; tube < check.outlines.size(); tube++) {
            check.faultOf(tube).ifPresent(faults::add);
            int outlines = check.separateOutlines(tube);
            if (outlines > 1) {
                warnings.add("tubes." + tube + " has " + outlines + " separate outlines, which move as one rigid body;"
                        + " for tubes that move apart, list each by itself");
            }
        }
        return faults;
    }

    private Optional<Fault> faultOf(int tube) {
        List<Border> outline = outlines.get(tube);
        if (geometry instanceof ImportedGeometry
                && (outline.isEmpty() || !outline.stream().allMatch(Geometry::isOuter))) {
            return fault(
                    tube,
                    "the tube's group is not the outline of a hole",
                    "name the curves round a hole in the fluid, or the surface that the tube fills");
        } else if (outline.isEmpty()) {
            return fault(tube, "the tube lies in no fluid", "move it into a fluid region, clear of the other tubes");
        }
        for (Border border : outline) {
            int region = Geometry.inside(border);
            if (geometry.material(region).medium() == Medium.SOLID) {
                return fault(
                        tube,
                        "the tube cuts the solid "
                                + Geometry.describe(geometry.model().regions().get(region)),
                        "move it, so that fluid lies all round it");
            } else if (tubesOn(border).get(0) != tube) {
                return overlap(tube, tubesOn(border).get(0), border.from());
            }
        }
        for (int node : looseEnds(tube)) {
            List<Integer> meeting = brokenAt.getOrDefault(node, List.of(tube));
            if (meeting.size() == 1) {
                return fault(
                        tube,
                        "the tube sticks out of the fluid at " + place(node),
                        "move it, so that fluid lies all round it");
            } else if (meeting.get(0) != tube) {
                return overlap(tube, meeting.get(0), node);
            }
        }
        return Optional.empty();
    }

    /** Of two tubes that overlap, the later is at fault. */
    private Optional<Fault> overlap(int tube, int earlier, int node) {
        return fault(tube, "the tube overlaps tubes." + earlier + " at " + place(node), "move them apart");
    }

    private List<Integer> tubesOn(Border border) {
        int first = geometry.tubeLayer(0);
        return border.outlines().stream()
                .filter(layer -> layer >= first)
                .map(layer -> layer - first)
                .sorted()
                .toList();
    }

    /** The number of connected pieces of a tube's outline. */
    private int separateOutlines(int tube) {
        Map<Integer, List<Integer>> neighbors = new HashMap<>();
        for (Border border : outlines.get(tube)) {
            neighbors.computeIfAbsent(border.from(), node -> new ArrayList<>()).add(border.to());
            neighbors.computeIfAbsent(border.to(), node -> new ArrayList<>()).add(border.from());
        }
        int pieces = 0;
        for (Border border : outlines.get(tube)) {
            pieces += neighbors.containsKey(border.from()) ? 1 : 0;
            Deque<Integer> reached = new ArrayDeque<>(List.of(border.from()));
            while (!reached.isEmpty()) {
                reached.addAll(Objects.requireNonNullElse(neighbors.remove(reached.pop()), List.of()));
            }
        }
        return pieces;
    }

    /** The nodes at which an odd number of a tube's borders end. */
    private SortedSet<Integer> looseEnds(int tube) {
        SortedSet<Integer> loose = new TreeSet<>();
        for (Border border : outlines.get(tube)) {
            for (int node : List.of(border.from(), border.to())) {
                if (!loose.remove(node)) {
                    loose.add(node);
                }
            }
        }
        return loose;
    }

    private String place(int node) {
        return geometry.show(geometry.node(node));
    }

    private Optional<Fault> fault(int tube, String cause, String fix) {
        return Optional.of(geometry.model().fault("tubes." + tube, cause, fix));
    }
}

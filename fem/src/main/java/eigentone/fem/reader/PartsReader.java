package eigentone.fem.reader;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Material;
import eigentone.fem.model.Place;
import eigentone.fem.model.Region;
import eigentone.fem.model.Tube;
import eigentone.mesh.geometry.Segment;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Reads the lists {@code regions}, {@code tubes} and {@code boundaries}. A part that is at fault is left out. */
final class PartsReader {
    /** The limit for each list. */
    static final int MAX_PARTS = 10_000;

    private final Numbers numbers;
    private final ShapeReader shapes;
    private final Set<String> regionNames = new LinkedHashSet<>();

    /** Whether the mesh comes from a file, so that parts have groups in place of shapes. */
    private final boolean imported;

    PartsReader(Numbers numbers, boolean imported, DrawingFiles drawings) {
        this.imported = imported;
        this.numbers = numbers;
        this.shapes = new ShapeReader(numbers, drawings);
    }

    List<Region> regions(Field section, MaterialReader materials) {
        List<Region> regions = new ArrayList<>();
        List<Field> items = section.items("regions", MAX_PARTS);
        int holes = 0;
        for (int i = 0; i < items.size(); i++) {
            Keys keys = items.get(i).keys(ShapeReader.keysWith("name", "material", "size", "group"));
            String name = uniqueName(keys, "region", i, regionNames);
            Field reference = keys.require("material", "steel");
            Material material = materials.find(reference).orElse(null);
            Optional<String> group = group(keys);
            if (imported) {
                refuseShapes(keys, "name a physical surface with group, or nothing to take every cell");
                keys.refuse("size", "size and mesh.file exclude each other", "to refine the mesh, use mesh.accuracy");
                regions.add(Region.ofCells(name, material, group));
            } else {
                OptionalDouble size = numbers.optionalLength(keys.get("size"));
                shapes.read(keys, "region " + Words.quote(name))
                        .ifPresent(shape -> regions.add(new Region(name, material, shape, size)));
            }
            holes += MaterialReader.isVoid(reference) ? 1 : 0;
        }
        if (section.isShorterThan(holes + 1)) {
            section.fault("there is no region with a material", "add at least one");
        }
        return regions;
    }

    List<Tube> tubes(Field section) {
        List<Tube> tubes = new ArrayList<>();
        for (Field item : section.items("tubes", MAX_PARTS)) {
            Keys keys = item.keys(ShapeReader.keysWith("mass", "stiffness", "group"));
            double mass = numbers.positive(keys.require("mass", "3"), "kg per metre of tube");
            double stiffness = numbers.positive(keys.require("stiffness", "2e8"), "N/m per metre of tube");
            Optional<String> group = group(keys);
            if (!imported) {
                shapes.read(keys, "the tube").ifPresent(shape -> tubes.add(new Tube(shape, mass, stiffness)));
            } else if (!refuseShapes(keys, "name the tube's physical curve or surface with group")) {
                keys.require("group", "tube");
                tubes.add(new Tube(null, mass, stiffness, group));
            }
        }
        return tubes;
    }

    /** Must follow {@link #regions}, whose names an outline refers to. */
    List<Boundary> boundaries(Field section) {
        List<Boundary> boundaries = new ArrayList<>();
        Set<String> names = new HashSet<>();
        List<Field> items = section.items("boundaries", MAX_PARTS);
        for (int i = 0; i < items.size(); i++) {
            Keys keys = items.get(i)
                    .keys(List.of("name", "type", "segment", "outline", "group", "stiffness", "alpha", "beta"));
            String name = uniqueName(keys, "boundary", i, names);
            Optional<Condition> condition = new ConditionReader(numbers).read(keys);
            Optional<Place> place = place(keys, "boundary " + Words.quote(name));
            if (condition.isPresent() && place.isPresent()) {
                boundaries.add(new Boundary(name, condition.get(), place.get()));
            }
        }
        return boundaries;
    }

    Optional<Place> place(Keys keys, String owner) {
        String kind = keys.oneOf(
                "the place of " + owner,
                List.of("segment", "outline", "group"),
                "add segment: [[x0, y0], [x1, y1]] or outline: REGION" + (imported ? " or group: NAME" : ""));
        return switch (kind) {
            case "segment" -> Optional.of(segment(keys.get(kind), owner));
            case "outline" -> outline(keys.get(kind), owner);
            case "group" -> group(keys).map(Place.OnGroup::new);
            default -> Optional.empty();
        };
    }

    private Optional<String> group(Keys keys) {
        if (imported) {
            return keys.get("group").required().scalar("the name or number of a physical group");
        }
        keys.refuse("group", "only a mesh file has groups", "add mesh: {file: NAME.msh}, or remove it");
        return Optional.empty();
    }

    /** Tells whether there was one. */
    private static boolean refuseShapes(Keys keys, String fix) {
        List<String> given = ShapeReader.keysWith().stream().filter(keys::has).toList();
        given.forEach(key -> keys.refuse(key, key + " and mesh.file exclude each other", fix));
        return !given.isEmpty();
    }

    private Place segment(Field field, String owner) {
        List<Field> ends = field.pair("two ends [[x0, y0], [x1, y1]]");
        Segment segment = new Segment(numbers.point(ends.get(0)), numbers.point(ends.get(1)));
        if (ShapeReader.isRead(segment.from()) && segment.from().equals(segment.to())) {
            field.fault("the segment of " + owner + " has no length", "give two different ends");
        }
        return new Place.OnSegment(segment);
    }

    private Optional<Place> outline(Field field, String owner) {
        Optional<String> region = field.scalar("the name of a region");
        if (region.isPresent() && !regionNames.isEmpty() && !regionNames.contains(region.get())) {
            field.fault(
                    owner + " names the unknown region " + Words.quote(region.get()),
                    Words.suggest(region.get(), regionNames));
        }
        return region.map(Place.OnOutline::new);
    }

    /** A part without a name is called by its kind and its index, such as {@code region-0}. */
    private static String uniqueName(Keys keys, String kind, int index, Set<String> taken) {
        Field field = keys.get("name");
        String name = field.scalar("a name").filter(text -> !text.isEmpty()).orElse(kind + "-" + index);
        if (!taken.add(name)) {
            field.fault("an earlier " + kind + " is called " + Words.quote(name) + " too", "rename one of them");
        }
        return name;
    }
}

package eigentone.fem.reader;

import eigentone.fem.model.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the section {@code response}, which may be left out. */
final class ResponseReader {
    private static final int MOST_POINTS = 1_000_000;
    private static final List<String> PLACES = List.of("segment", "outline", "group");

    private ResponseReader() {}

    /** Must follow the regions, which a load may name. */
    static Optional<Response> read(Field section, Numbers numbers, PartsReader parts) {
        if (!section.isPresent()) {
            return Optional.empty();
        }
        Keys keys = section.keys(List.of("range_hz", "points", "loads", "probes"));
        List<Field> ends = keys.require("range_hz", "[20, 800]").pair("a band [LOW, HIGH] in Hz");
        double low = numbers.frequency(ends.get(0));
        double high = numbers.frequency(ends.get(1));
        int usual = low == high ? 1 : Response.DEFAULT_POINTS;
        int points = keys.has("points") ? numbers.count(keys.get("points"), MOST_POINTS) : usual;
        if (low > high) {
            keys.get("range_hz").fault("the band ends below its start", "put the lower frequency first");
        } else if (points == 1 && low < high) {
            keys.get("points").warn("one point cannot be at both ends of the band, so it is at the lower");
        }
        List<Response.Load> loads = keys.get("loads").items("loads", PartsReader.MAX_PARTS).stream()
                .flatMap(item -> load(item, numbers, parts).stream())
                .toList();
        List<Response.Probe> probes = new ArrayList<>();
        for (Field item : keys.get("probes").items("probes", PartsReader.MAX_PARTS)) {
            probes.add(probe(item, numbers, probes));
        }
        return Optional.of(new Response(low, high, points, loads, probes));
    }

    private static Optional<Response.Load> load(Field item, Numbers numbers, PartsReader parts) {
        Keys keys =
                item.keys(List.of("acceleration", "force", "ground_acceleration", "at", "segment", "outline", "group"));
        String kind = keys.oneOf(
                "the kind of load",
                List.of("acceleration", "force", "ground_acceleration"),
                "add acceleration, force or ground_acceleration");
        if (kind.isEmpty()) {
            return Optional.empty();
        }
        if (!kind.equals("force")) {
            keys.refuse("at", "only a force acts at a point", "remove it");
        }
        if (kind.equals("acceleration")) {
            double value = numbers.any(keys.get(kind), "m/s^2");
            return parts.place(keys, "the load").map(place -> new Response.WallAcceleration(value, place));
        }
        PLACES.forEach(place -> keys.refuse(place, "only a wall's acceleration acts along edges", "remove it"));
        String unit = kind.equals("force") ? "N per metre" : "m/s^2";
        List<Field> xy = keys.get(kind).pair("two components [x, y]");
        double x = numbers.any(xy.get(0), unit);
        double y = numbers.any(xy.get(1), unit);
        return Optional.of(
                kind.equals("force")
                        ? new Response.Force(x, y, numbers.point(keys.require("at", "[0, 1]")))
                        : new Response.GroundAcceleration(x, y));
    }

    private static Response.Probe probe(Field item, Numbers numbers, List<Response.Probe> earlier) {
        Keys keys = item.keys(List.of("name", "at", "field"));
        String name = keys.get("name").scalar("a name").orElse("probe " + (earlier.size() + 1));
        if (earlier.stream().anyMatch(probe -> probe.name().equals(name))) {
            keys.get("name").fault("two probes are named " + Words.quote(name), "rename one of them");
        }
        return new Response.Probe(
                name,
                numbers.point(keys.require("at", "[0, 1]")),
                keys.require("field", "pressure")
                        .choice(List.of(Response.Quantity.values()), Response.Quantity::label)
                        .orElse(Response.Quantity.PRESSURE));
    }
}

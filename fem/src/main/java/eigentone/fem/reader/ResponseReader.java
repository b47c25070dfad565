package eigentone.fem.reader;

import eigentone.fem.model.Response;
import java.util.List;
import java.util.Optional;

/** Reads the section {@code response}, which may be left out. */
final class ResponseReader {

    private ResponseReader() {}

    /** Must follow the regions, which a load may name. */
    static Optional<Response> read(Field section, Numbers numbers, PartsReader parts) {
        if (!section.isPresent()) {
            return Optional.empty();
        }
        Keys keys = section.keys(List.of("range_hz", "points", "loads", "probes"));
        List<Field> ends = keys.require("range_hz", "[20, 800]").pair("a band [LOW, HIGH] in Hz");
        return Optional.of(new Response(
                numbers.frequency(ends.get(0)),
                numbers.frequency(ends.get(1)),
                numbers.count(keys.require("points", "200"), 1_000_000),
                keys.get("loads").items("a list of loads").stream()
                        .flatMap(item -> load(item, numbers, parts).stream())
                        .toList(),
                keys.get("probes").items("a list of probes").stream()
                        .map(item -> probe(item, numbers))
                        .toList()));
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
        } else if (kind.equals("acceleration")) {
            double value = numbers.any(keys.get(kind));
            return parts.place(keys, "the load").map(place -> new Response.WallAcceleration(value, place));
        }
        List<Field> xy = keys.get(kind).pair("two components [x, y]");
        double x = numbers.any(xy.get(0));
        double y = numbers.any(xy.get(1));
        return Optional.of(
                kind.equals("force")
                        ? new Response.Force(x, y, numbers.point(keys.require("at", "[0, 1]")))
                        : new Response.GroundAcceleration(x, y));
    }

    private static Response.Probe probe(Field item, Numbers numbers) {
        Keys keys = item.keys(List.of("name", "at", "field"));
        return new Response.Probe(
                keys.require("name", "top").scalar("a name").orElse(""),
                numbers.point(keys.require("at", "[0, 1]")),
                keys.require("field", "pressure")
                        .choice(List.of(Response.Quantity.values()), Response.Quantity::label)
                        .orElse(Response.Quantity.PRESSURE));
    }
}

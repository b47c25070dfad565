package eigentone.fem.reader;

import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.Rotation;
import eigentone.fem.model.Section;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads the sections {@code rotation} and {@code modes}, all of which may be left out.
 */
final class SettingsReader {
    static final List<String> MODE_KEYS = List.of("count", "range_hz", "near_hz", "harmonics", "max_damping_ratio");

    private static final int MAX_COUNT = 100_000;
    private static final int MAX_HARMONIC = 10_000;

    private final Numbers numbers;

    SettingsReader(Numbers numbers) {
        this.numbers = numbers;
    }

    /** At 0 rpm the model is at rest. */
    Optional<Rotation> rotation(Field section) {
        if (!section.isPresent()) {
            return Optional.empty();
        }
        Keys keys = section.keys(List.of("rpm", "center", "prestress"));
        Rotation rotation = new Rotation(
                numbers.any(keys.require("rpm", "1500"), "rpm"),
                keys.has("center") ? numbers.point(keys.get("center")) : new Point(0, 0),
                !keys.has("prestress") || keys.get("prestress").isTrue());
        return rotation.rpm() == 0 ? Optional.empty() : Optional.of(rotation);
    }

    ModeRequest modes(Keys keys) {
        if (keys.has("range_hz")) {
            for (String other : List.of("count", "near_hz")) {
                if (keys.has(other)) {
                    keys.get(other).fault("range_hz and " + other + " exclude each other", keepOne("modes={count: 5}"));
                }
            }
            return range(keys.get("range_hz"));
        } else if (keys.has("near_hz")) {
            return new ModeRequest.Near(
                    numbers.frequency(keys.get("near_hz")), numbers.count(keys.require("count", "5"), MAX_COUNT));
        } else if (keys.has("count")) {
            return new ModeRequest.Lowest(numbers.count(keys.get("count"), MAX_COUNT));
        }
        return ModeRequest.DEFAULT;
    }

    double maxDampingRatio(Keys keys) {
        return keys.has("max_damping_ratio")
                ? numbers.number(
                        keys.get("max_damping_ratio"),
                        ratio -> ratio > 0 && ratio <= 0.99,
                        "above 0 and at most 0.99",
                        "write 5 % as 0.05; at 1 a mode no longer oscillates")
                : Model.DEFAULT_MAX_DAMPING_RATIO;
    }

    private ModeRequest range(Field field) {
        List<Field> ends = field.pair("a band [LOW, HIGH] in Hz");
        double low = numbers.frequency(ends.get(0));
        double high = numbers.frequency(ends.get(1));
        if (low >= high) {
            field.fault("the band's lower end is not below its upper end", "write [LOW, HIGH], such as [0, 500]");
        }
        return new ModeRequest.Range(low, high);
    }

    /** Ascending. */
    List<Integer> harmonics(Keys keys, Section section) {
        Field field = keys.get("harmonics");
        Set<Integer> orders = new TreeSet<>();
        for (Field item : field.items("a list of orders, such as [0, 1, 2]")) {
            double order = numbers.number(
                    item,
                    n -> n >= 0 && n <= MAX_HARMONIC && n == Math.rint(n),
                    "a whole number from 0 to " + MAX_HARMONIC,
                    "");
            if (!Double.isNaN(order) && !orders.add((int) order)) {
                item.fault("order " + (int) order + " is listed twice", "keep one of them");
            }
        }
        if (field.isShorterThan(1)) {
            field.fault("the list is empty", "write [0, 1, 2], or remove it");
        } else if (section != Section.AXISYMMETRIC && orders.stream().anyMatch(order -> order > 0)) {
            field.fault("only a body of revolution has harmonics", "add section: axisymmetric, or remove them");
        }
        return orders.isEmpty() ? List.of(0) : List.copyOf(orders);
    }

    static String keepOne(String example) {
        return "keep one of them; on the command line, replace the whole section, as in --set '" + example + "'";
    }
}

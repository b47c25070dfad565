package eigentone.fem.sweep;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelText;
import eigentone.fem.result.SweepPoint.Value;
import eigentone.fem.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points of a sweep: a grid of values, or the rows of a table. */
public final class Cases {

    static final int MOST_POINTS = 100_000;

    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,3})?) *([\\p{L}%°][\\p{L}\\d/^²³ ]*)?");

    private final List<List<Value>> points;
    /** The number of values along each axis, the last of which runs fastest. */
    private final List<Integer> extents;

    Cases(List<List<Value>> points, List<Integer> extents) {
        this.points = List.copyOf(points);
        this.extents = List.copyOf(extents);
    }

    /**
     * All combinations of variations such as {@code wall=0.1:0.2:6}, {@code wall=10mm:20mm:6} or
     * {@code regions.box.material=steel,brass}. The last one runs fastest.
     *
     * @throws ModelException if one cannot be read, or there are too many points
     */
    public static Cases grid(String... variations) {
        List<List<Value>> points = List.of(List.of());
        List<Integer> extents = new ArrayList<>();
        for (String variation : variations) {
            List<Value> values = values(variation);
            if (points.get(0).stream()
                    .anyMatch(value -> value.name().equals(values.get(0).name()))) {
                throw refusal(variation, values.get(0).name() + " is varied twice", "keep one of them");
            } else if ((long) points.size() * values.size() > MOST_POINTS) {
                throw refusal(
                        variation,
                        "the sweep would have more than " + Text.grouped(MOST_POINTS) + " points",
                        "take fewer values");
            }
            points = points.stream()
                    .flatMap(head -> values.stream()
                            .map(value -> Stream.concat(head.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
            extents.add(values.size());
        }
        return new Cases(points, extents);
    }

    /**
     * The rows of a CSV file whose header names what they set.
     *
     * @throws ModelException if it cannot be read
     */
    public static Cases read(Path table) {
        List<List<Value>> rows = CaseTable.rows(ModelText.read(table));
        return new Cases(rows, List.of(rows.size()));
    }

    public int size() {
        return points.size();
    }

    List<Value> get(int index) {
        return points.get(index);
    }

    /** The earlier point that is one step away along the fastest axis that allows it; −1 for the first. */
    int predecessor(int index) {
        int stride = 1;
        for (int axis = extents.size() - 1; axis >= 0; axis--) {
            if (index / stride % extents.get(axis) > 0) {
                return index - stride;
            }
            stride *= extents.get(axis);
        }
        return -1;
    }

    static Value value(String name, String text) {
        Matcher quantity = QUANTITY.matcher(text);
        return quantity.matches() && Double.isFinite(Double.parseDouble(quantity.group(1)))
                ? new Value(
                        name,
                        text,
                        OptionalDouble.of(Double.parseDouble(quantity.group(1))),
                        Objects.toString(quantity.group(2), ""))
                : new Value(name, text, OptionalDouble.empty(), "");
    }

    private static List<Value> values(String variation) {
        int equals = variation.indexOf('=');
        String range = variation.substring(equals + 1);
        if (equals < 1 || range.isBlank()) {
            throw refusal(variation, "this is not a variation", "write NAME=FROM:TO:POINTS, such as wall=0.1:0.2:6");
        }
        String name = variation.substring(0, equals).strip();
        if (!range.contains(":")) {
            List<Value> listed = Stream.of(range.split(",", -1))
                    .map(text -> value(name, text.strip()))
                    .toList();
            if (listed.stream().anyMatch(value -> value.text().isEmpty())) {
                throw refusal(variation, "a value is missing", "write NAME=A,B,C");
            }
            return listed;
        }
        List<Value> parts = Stream.of(range.split(":", -1))
                .map(text -> value(name, text.strip()))
                .toList();
        if (parts.size() != 3 || parts.stream().anyMatch(part -> part.number().isEmpty())) {
            throw refusal(
                    variation,
                    "expected three numbers, FROM:TO:POINTS",
                    range.contains(",") ? "write a decimal point in place of the comma" : "write such as 0.1:0.2:6");
        } else if (!parts.get(0).unit().equals(parts.get(1).unit())) {
            throw refusal(variation, "FROM and TO differ in their unit", "give both the same");
        } else if (!parts.get(2).text().matches("[1-9]\\d{0,5}")
                || parts.get(2).text().equals("1")) {
            throw refusal(
                    variation,
                    "POINTS must be a whole number from 2 to " + Text.grouped(MOST_POINTS),
                    "it is the number of values, both ends included");
        }
        return spaced(parts.get(0), parts.get(1), Integer.parseInt(parts.get(2).text()));
    }

    /** Rounded to 14 digits, so that 0.8 + 0.08 is 0.88. */
    private static List<Value> spaced(Value from, Value to, int count) {
        BigDecimal first = BigDecimal.valueOf(from.number().orElseThrow());
        BigDecimal span = BigDecimal.valueOf(to.number().orElseThrow()).subtract(first);
        return IntStream.range(0, count)
                .mapToObj(k -> first.add(span.multiply(BigDecimal.valueOf(k))
                        .divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)))
                .map(number -> value(from.name(), (Text.rounded(number.doubleValue(), 14) + " " + from.unit()).strip()))
                .toList();
    }

    private static ModelException refusal(String variation, String cause, String fix) {
        return new ModelException(new Fault(Location.of("--vary " + variation), "", cause, fix));
    }
}

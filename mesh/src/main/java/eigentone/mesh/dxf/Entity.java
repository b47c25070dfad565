package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One record of the file, from a code 0 to the next: its type, its names and its numbers in order. */
final class Entity {
    static final int FLAGS = 70;

    /** The flag of a closed polyline or spline. */
    static final int CLOSED = 1;

    private final String type;
    private final String place;
    private final List<Entity> vertices = new ArrayList<>(0);
    private String name = "";
    private String layer = "0";
    private int[] codes = new int[8];
    private double[] values = new double[8];
    private int size;

    /** {@code place} is where it starts, such as "line 12". */
    Entity(String type, String place) {
        this.type = type;
        this.place = place;
    }

    /** Takes the current pair, if it can bear on an outline. */
    void take(int code, Tags tags, UnaryOperator<String> decoder) {
        if (code == 2) {
            name = decoder.apply(tags.text());
        } else if (code == 8) {
            layer = decoder.apply(tags.text());
        } else if ((code >= 10 && code <= 79) || (code >= 210 && code <= 230)) {
            if (size == codes.length) {
                codes = Arrays.copyOf(codes, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
            }
            codes[size] = code;
            values[size++] = tags.number();
        }
    }

    String type() {
        return type;
    }

    /** Of a block, a layer, or the block that is inserted. */
    String name() {
        return name;
    }

    String layer() {
        return layer;
    }

    /** The VERTEX records that follow a POLYLINE. */
    List<Entity> vertices() {
        return vertices;
    }

    int size() {
        return size;
    }

    int code(int index) {
        return codes[index];
    }

    double value(int index) {
        return values[index];
    }

    double number(int code, double otherwise) {
        for (int i = 0; i < size; i++) {
            if (codes[i] == code) {
                return values[i];
            }
        }
        return otherwise;
    }

    /** How often a code occurs. */
    int count(int code) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += codes[i] == code ? 1 : 0;
        }
        return count;
    }

    /** Every value of a code that repeats. */
    double[] numbers(int code) {
        return IntStream.range(0, size)
                .filter(i -> codes[i] == code)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** The point whose x has this code; y has the code ten higher. */
    Point point(int code) {
        return new Point(number(code, 0), number(code + 10, 0));
    }

    List<Point> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        if (x.length != y.length) {
            throw fault("has " + x.length + " x and " + y.length + " y coordinates", "export the drawing again");
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            points.add(new Point(x[i], y[i]));
        }
        return points;
    }

    /** Whether any of these bits is set in its flags. */
    boolean hasFlag(int bits) {
        return ((int) number(FLAGS, 0) & bits) != 0;
    }

    /** A fault that completes "the ARC", with the place in the file. */
    DxfException fault(String predicate, String fix) {
        return new DxfException(place + ": the " + type + " " + predicate, fix);
    }

    @Override
    public String toString() {
        return "the " + type + " at " + place;
    }
}

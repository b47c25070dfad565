package eigentone.samples.benchmark;

import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Times the reading of large models and the resolving of their geometry, up to the first triangle. */
public final class GeometryGrowth {
    private static final int REPEATS = 3;

    private GeometryGrowth() {}

    /** Arguments: {@code regions} or {@code drawings}, then the sizes. Give the first twice, to warm the JVM. */
    public static void main(String[] arguments) throws IOException {
        Path drawing = Files.createTempFile("growth", ".dxf");
        try {
            for (int k = 1; k < arguments.length; k++) {
                int n = Integer.parseInt(arguments[k]);
                if (arguments[0].equals("regions")) {
                    time("Tiles that share their sides", n, tiles(n));
                    time("Overlapping discs in a tank", n, discs(n));
                } else {
                    time("Round holes in a plate", n, drawn(drawing, holes(n)));
                    time("Square holes of loose lines", n, drawn(drawing, squares(n)));
                    time("One outline of loose lines", n, drawn(drawing, outline(n)));
                }
            }
        } finally {
            Files.delete(drawing);
        }
    }

    private static void time(String name, int n, String text) {
        double read = Double.POSITIVE_INFINITY;
        double resolve = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            long start = System.nanoTime();
            Model model = ModelReader.parse(text, "growth.yaml");
            long middle = System.nanoTime();
            Meshing.check(model);
            read = Math.min(read, (middle - start) / 1e9);
            resolve = Math.min(resolve, (System.nanoTime() - middle) / 1e9);
        }
        System.out.printf(Locale.ROOT, "| %s | %,d | %.3f | %.3f |%n", name, n, read, resolve);
    }

    private static int side(int n) {
        return (int) Math.ceil(Math.sqrt(n));
    }

    private static String tiles(int n) {
        StringBuilder text = new StringBuilder("regions:\n");
        for (int i = 0; i < n; i++) {
            int x = i % side(n);
            int y = i / side(n);
            text.append("- {material: " + ((x + y) % 2 == 0 ? "steel" : "water") + ", rectangle: [[" + x + ", " + y
                    + "], [" + (x + 1) + ", " + (y + 1) + "]]}\n");
        }
        return text.toString();
    }

    private static String discs(int n) {
        StringBuilder text = new StringBuilder(
                "regions:\n- {material: water, rectangle: [[-1, -1], [" + side(n) + ", " + side(n) + "]]}\n");
        for (int i = 0; i < n - 1; i++) {
            text.append(
                    "- {material: steel, circle: {center: [" + i % side(n) + ", " + i / side(n) + "], radius: 0.6}}\n");
        }
        return text.toString();
    }

    private static List<String> holes(int n) {
        List<String> entities = square(-1, -1, side(n) + 1);
        for (int i = 0; i < n - 4; i++) {
            entities.add("0 CIRCLE 10 " + i % side(n) + " 20 " + i / side(n) + " 40 0.3 ");
        }
        return entities;
    }

    private static List<String> squares(int n) {
        int side = side(n / 4);
        List<String> entities = square(-1, -1, side + 1);
        for (int i = 0; i < n / 4 - 1; i++) {
            int row = i / side;
            entities.addAll(square(i % side, row, 0.5));
        }
        return entities;
    }

    private static List<String> square(double x, double y, double a) {
        return new ArrayList<>(List.of(
                line(x, y, x + a, y),
                line(x + a, y, x + a, y + a),
                line(x + a, y + a, x, y + a),
                line(x, y + a, x, y)));
    }

    /** A wheel with 50 waves on its rim. */
    private static List<String> outline(int n) {
        List<String> entities = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            double a = 2 * Math.PI * i / n;
            double b = 2 * Math.PI * (i + 1) / n;
            double ra = 10 + Math.sin(50 * a);
            double rb = 10 + Math.sin(50 * b);
            entities.add(line(ra * Math.cos(a), ra * Math.sin(a), rb * Math.cos(b), rb * Math.sin(b)));
        }
        return entities;
    }

    private static String line(double x0, double y0, double x1, double y1) {
        return "0 LINE 10 " + x0 + " 20 " + y0 + " 11 " + x1 + " 21 " + y1 + " ";
    }

    /** Writes the entities in a random order, and returns a model of them. */
    private static String drawn(Path file, List<String> entities) throws IOException {
        Collections.shuffle(entities, new Random(1));
        String words = "0 SECTION 2 ENTITIES " + String.join("", entities) + "0 ENDSEC 0 EOF ";
        Files.writeString(file, words.replace(' ', '\n'));
        return "regions: [{material: steel, drawing: '" + file + "'}]\n";
    }
}

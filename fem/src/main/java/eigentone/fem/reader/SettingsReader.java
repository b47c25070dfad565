package eigentone.fem.reader;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.MeshSettings;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.Rotation;
import eigentone.fem.model.SolverSettings;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * Reads the sections {@code rotation}, {@code mesh}, {@code modes} and {@code solver}, all of which may be left out.
 */
final class SettingsReader {
    static final List<String> MODE_KEYS = List.of("count", "range_hz", "near_hz", "harmonics", "max_damping_ratio");

    private static final int MAX_COUNT = 1_000_000_000;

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
                numbers.any(keys.require("rpm", "1500")),
                keys.has("center") ? numbers.point(keys.get("center")) : new Point(0, 0),
                !keys.has("prestress") || keys.get("prestress").isTrue());
        return rotation.rpm() == 0 ? Optional.empty() : Optional.of(rotation);
    }

    MeshSettings mesh(Field section, Formulation formulation) {
        Keys keys = section.keys(List.of("size", "order", "grid"), "file", "accuracy");
        int order = keys.has("order")
                ? (int) numbers.number(keys.get("order"), n -> n == 1 || n == 2, "1 or 2", "2 is the more accurate")
                : formulation == Formulation.DISPLACEMENT ? 1 : MeshSettings.DEFAULT.order();
        Optional<MeshSettings.Grid> grid = Optional.empty();
        if (keys.has("grid")) {
            List<Field> cells = keys.get("grid").pair("the numbers of cells [along x, along y]");
            grid = Optional.of(new MeshSettings.Grid(
                    numbers.count(cells.get(0), MAX_COUNT), numbers.count(cells.get(1), MAX_COUNT)));
            if (keys.has("size")) {
                keys.get("grid").fault("size and grid exclude each other", keepOne("mesh={grid: [40, 30]}"));
            }
        }
        return new MeshSettings(numbers.optionalLength(keys.get("size")), order, grid);
    }

    ModeRequest modes(Keys keys) {
        checkHarmonics(keys.get("harmonics"));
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

    private static void checkHarmonics(Field field) {
        List<Field> orders = field.items("a list of orders");
        if (field.isShorterThan(1)
                || orders.stream().anyMatch(order -> !order.peek().equals("0"))) {
            field.unavailable("any list of harmonics but [0]", "remove it");
        }
    }

    SolverSettings solver(Field section) {
        Keys keys = section.keys(
                List.of("method", "tolerance", "certify", "scaling", "estimate_error"), "preconditioner", "cutoff_hz");
        if (keys.get("estimate_error").isTrue()) {
            keys.get("estimate_error").unavailable("'estimate_error: true'", "remove it, or set it to false");
        }
        Optional<SolverSettings.Method> named = keys.get("method")
                .choice(
                        List.of(SolverSettings.Method.values()),
                        SolverSettings.Method::label,
                        "nonlinear-arnoldi",
                        "jacobi-davidson",
                        "rayleigh-iteration",
                        "uncoupled-modes",
                        "amls");
        SolverSettings.Method method = named.orElse(SolverSettings.DEFAULT.method());
        if (!method.isArnoldiSep() && (named.isPresent() || !keys.has("method"))) {
            keys.refuse(
                    "scaling", "only arnoldi-sep1 and arnoldi-sep2 have this switch", "remove it, or name one of them");
        }
        double tolerance = keys.has("tolerance")
                ? numbers.number(
                        keys.get("tolerance"),
                        t -> t >= 1e-14 && t <= 1e-2,
                        "from 1e-14 to 1e-2",
                        "it is the largest residual allowed, 1e-8 by default")
                : SolverSettings.DEFAULT.tolerance();
        return new SolverSettings(
                method,
                tolerance,
                keys.get("certify").isTrue(),
                !keys.has("scaling") || keys.get("scaling").isTrue());
    }

    private static String keepOne(String example) {
        return "keep one of them; on the command line, replace the whole section, as in --set '" + example + "'";
    }
}

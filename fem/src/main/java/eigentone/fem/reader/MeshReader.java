package eigentone.fem.reader;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.MeshSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the section {@code mesh}, which may be left out. */
final class MeshReader {

    static final List<String> KEYS = List.of("size", "order", "grid", "file", "accuracy", "max_unknowns", "max_steps");

    private static final int MAX_CELLS = 1_000_000_000;
    private static final int MAX_STEPS = 100;

    private final Numbers numbers;

    MeshReader(Numbers numbers) {
        this.numbers = numbers;
    }

    MeshSettings read(Keys keys, Formulation formulation) {
        int order = keys.has("order")
                ? (int) numbers.number(keys.get("order"), n -> n == 1 || n == 2, "1 or 2", "2 is the more accurate")
                : formulation == Formulation.DISPLACEMENT ? 1 : MeshSettings.DEFAULT.order();
        Optional<MeshSettings.Grid> grid = Optional.empty();
        if (keys.has("grid")) {
            List<Field> cells = keys.get("grid").pair("the numbers of cells [along x, along y]");
            grid = Optional.of(new MeshSettings.Grid(
                    numbers.count(cells.get(0), MAX_CELLS), numbers.count(cells.get(1), MAX_CELLS)));
            if (keys.has("size")) {
                keys.get("grid")
                        .fault("size and grid exclude each other", SettingsReader.keepOne("mesh={grid: [40, 30]}"));
            }
        }
        if (keys.has("file")) {
            for (String other : List.of("size", "grid")) {
                keys.refuse(
                        other, "file and " + other + " exclude each other", "to refine the file's mesh, use accuracy");
            }
        }
        return new MeshSettings(
                numbers.optionalLength(keys.get("size")),
                order,
                grid,
                keys.get("file").file("a Gmsh file"),
                accuracy(keys.get("accuracy")),
                limits(keys));
    }

    private MeshSettings.Limits limits(Keys keys) {
        MeshSettings.Limits defaults = MeshSettings.Limits.DEFAULT;
        return new MeshSettings.Limits(
                keys.has("max_unknowns") ? numbers.count(keys.get("max_unknowns"), MAX_CELLS) : defaults.maxUnknowns(),
                keys.has("max_steps") ? numbers.count(keys.get("max_steps"), MAX_STEPS) : defaults.maxSteps());
    }

    private OptionalDouble accuracy(Field field) {
        return field.isPresent()
                ? OptionalDouble.of(
                        numbers.number(field, x -> x >= 1e-9 && x <= 0.1, "from 1e-9 to 0.1", "write 0.1 % as 0.001"))
                : OptionalDouble.empty();
    }
}

package eigentone.fem.report;

import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Participation;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** The columns in which people read a result's modes: only those that say something about this model. */
public final class ModeColumns {

    private static final List<String> AXES = List.of("x", "y");

    /** How the cells of a column line up. */
    public enum Alignment {
        LEFT,
        RIGHT,
        POINT
    }

    /** A heading, and one cell for each mode. */
    public record Column(String heading, Alignment alignment, List<String> cells) {}

    private final List<Mode> modes;
    private final List<Column> columns = new ArrayList<>();

    private ModeColumns(Model model, List<Mode> modes) {
        this.modes = modes;
        add("Mode", Alignment.RIGHT, mode -> Integer.toString(mode.number()));
        if (model.section() == Section.AXISYMMETRIC) {
            add("Harmonic", Alignment.RIGHT, mode -> Integer.toString(mode.harmonic()));
        }
        add("Frequency (Hz)", Alignment.POINT, Digits::frequency);
        boolean reduced = modes.stream().anyMatch(mode -> mode.reductionBound().isPresent());
        if (modes.stream().anyMatch(mode -> mode.errorEstimate().isPresent())) {
            add("Mesh error", Alignment.RIGHT, mode -> Digits.error(mode.errorEstimate()));
        }
        if (reduced) {
            add("Reduction bound", Alignment.RIGHT, mode -> Digits.error(mode.reductionBound()));
        }
        if (model.isDamped()) {
            add("Decay rate (1/s)", Alignment.POINT, Digits::decayRate);
            add("Damping ratio", Alignment.POINT, Digits::dampingRatio);
        }
        if (model.rotation().isPresent()) {
            add(
                    "Direction",
                    Alignment.LEFT,
                    mode -> mode.direction() == Direction.NONE
                            ? "-"
                            : mode.direction().label());
        }
        add("Kind", Alignment.LEFT, mode -> mode.kind().label());
        add("Energy in fluid", Alignment.RIGHT, mode -> percent(mode.fluidShare()));
        add("Residual", Alignment.RIGHT, mode -> String.format(Locale.US, "%.0e", mode.residual()));
    }

    private ModeColumns(List<Mode> modes, String unit) {
        this.modes = modes;
        add("Mode", Alignment.RIGHT, mode -> Integer.toString(mode.number()));
        add("Frequency (Hz)", Alignment.POINT, Digits::frequency);
        for (int axis = 0; axis < AXES.size(); axis++) {
            addMasses(axis, unit);
        }
    }

    public static List<Column> of(Result result) {
        return new ModeColumns(result.meshed().model(), result.modes()).columns;
    }

    /** The effective masses, with their running totals; empty if the modes have none. */
    public static List<Column> masses(Result result) {
        boolean any =
                result.modes().stream().anyMatch(mode -> !mode.participation().isEmpty());
        return any
                ? new ModeColumns(
                                result.modes(),
                                result.meshed().model().section() == Section.AXISYMMETRIC ? "kg" : "kg/m")
                        .columns
                : List.of();
    }

    static Optional<Participation> along(Mode mode, int axis) {
        return mode.participation().stream().filter(part -> part.axis() == axis).findAny();
    }

    static String axis(Participation participation) {
        return AXES.get(participation.axis());
    }

    private void addMasses(int axis, String unit) {
        if (modes.stream().allMatch(mode -> along(mode, axis).isEmpty())) {
            return;
        }
        // A mode that symmetry keeps from being excited has a mass of rounding errors.
        add(
                "Mass in " + AXES.get(axis) + " (" + unit + ")",
                Alignment.POINT,
                mode -> along(mode, axis)
                        .map(part -> Math.abs(part.share()) < 1e-7 ? "0" : Text.significant(part.effectiveMass(), 4))
                        .orElse("-"));
        List<String> totals = new ArrayList<>();
        double total = 0;
        for (Mode mode : modes) {
            total += along(mode, axis).map(Participation::share).orElse(0.0);
            totals.add(percent(total));
        }
        columns.add(new Column("Sum so far in " + AXES.get(axis), Alignment.RIGHT, totals));
    }

    private void add(String heading, Alignment alignment, Function<Mode, String> cell) {
        columns.add(new Column(heading, alignment, modes.stream().map(cell).toList()));
    }

    private static String percent(double share) {
        return String.format(Locale.US, "%.1f %%", 100 * share);
    }
}

package eigentone.gui.document;

import eigentone.fem.model.Fault;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.DrawingFiles;
import eigentone.fem.reader.Expressions;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.ModelText;
import eigentone.gui.yaml.YamlText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One state of the document: its text, and what the model's reader makes of it. Immutable, so any thread may use it.
 */
public final class Revision {
    private final YamlText yaml;
    private final String name;
    private final DrawingFiles drawings;
    private final Expressions expressions;
    private final Optional<Model> model;
    private final List<Fault> faults;

    /** Reads a text as if it stood in the file {@code name}. */
    public Revision(YamlText yaml, String name) {
        this(yaml, name, new DrawingFiles());
    }

    Revision(YamlText yaml, String name, DrawingFiles drawings) {
        this.drawings = drawings;
        this.yaml = yaml;
        this.name = name;
        Map<String, String> parameters = new LinkedHashMap<>();
        yaml.keys("parameters").forEach(key -> parameters.put(key, yaml.text("parameters." + key)));
        Expressions ready = Expressions.over(Map.of(), LengthUnit.METRE);
        Optional<Model> read = Optional.empty();
        List<Fault> found = List.of();
        try {
            read = Optional.of(ModelReader.read(new ModelText(name, yaml.source(), List.of()), drawings));
        } catch (ModelException e) {
            found = e.faults().stream()
                    .filter(fault -> !isBlank() || !asksForParts(fault))
                    .toList();
        }
        try {
            ready = Expressions.over(parameters, units());
        } catch (ModelException e) {
            found = found.isEmpty() ? e.faults() : found;
        }
        expressions = ready;
        model = read;
        faults = found;
    }

    /** That a new model is still empty is no news to its author. */
    private static boolean asksForParts(Fault fault) {
        return List.of("", "materials", "regions").contains(fault.path());
    }

    public YamlText yaml() {
        return yaml;
    }

    /** The file name under which the text is read, against which its relative paths resolve. */
    public String name() {
        return name;
    }

    /** The DXF files as this revision and the others of its document have read them. */
    public DrawingFiles drawings() {
        return drawings;
    }

    /** Empty if the text is blank or has faults. */
    public Optional<Model> model() {
        return model;
    }

    /** What the reader finds wrong. */
    public List<Fault> faults() {
        return faults;
    }

    /** Whether nothing has been drawn yet. */
    public boolean isBlank() {
        return yaml.isWellFormed() && !yaml.has("regions");
    }

    /** The unit of the lengths in the text, whatever else is wrong with it. */
    public LengthUnit units() {
        return Stream.of(LengthUnit.values())
                .filter(unit -> unit.symbol().equals(yaml.text("units")))
                .findFirst()
                .orElse(LengthUnit.METRE);
    }

    /** An expression over the parameters as a length in {@link #units}; NaN if it has no value. */
    public double evaluate(String expression) {
        return evaluate(expression, units().symbol());
    }

    /** An expression over the parameters in a unit such as {@code Pa}, or in none; NaN if it has no value. */
    public double evaluate(String expression, String unit) {
        try {
            return expressions.evaluate(expression, unit);
        } catch (ModelException e) {
            return Double.NaN;
        }
    }

    /** The length at a path, in {@link #units}; NaN if there is none. */
    public double number(String path) {
        return evaluate(yaml.text(path));
    }

    /** The SI unit that an expression carries of itself, such as {@code m} for {@code 15 mm}; empty for none. */
    public String unitOf(String expression) {
        return expressions.unitOf(expression);
    }
}

package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.util.List;
import java.util.Map;

/** Evaluates one number as a model file would, for an editor that shows values while they are typed. */
public final class Expressions {

    private final Parameters parameters;

    private Expressions(Parameters parameters) {
        this.parameters = parameters;
    }

    /** Over parameters given by their text. One that is at fault spoils only what uses it. */
    public static Expressions over(Map<String, String> parameters, LengthUnit units) {
        Location nowhere = Location.of("");
        List<Node.Entry> entries = parameters.entrySet().stream()
                .map(entry -> new Node.Entry(entry.getKey(), nowhere, scalar(entry.getValue())))
                .toList();
        return new Expressions(Parameters.read(Field.root(new Node.Mapping(nowhere, entries), new Findings()), units));
    }

    /**
     * The value of a text such as {@code 2*wall} or {@code 210 GPa} at a place that takes {@code unit}, such as
     * {@code Pa}, {@code mm} or none.
     *
     * @throws ModelException if it has none
     */
    public double evaluate(String text, String unit) {
        Findings findings = new Findings();
        Field field = Field.root(scalar(text), findings);
        double value = new Numbers(parameters).any(field, unit);
        findings.throwIfAny();
        if (Double.isNaN(value)) {
            throw new ModelException(field.describeFault("it uses a parameter that is at fault", "mend that first"));
        }
        return value;
    }

    /**
     * The SI unit that a text's value carries, such as {@code m} for {@code 15 mm}; empty for a bare number and for a
     * text at fault.
     */
    public String unitOf(String text) {
        return Units.symbol(parameters.evaluate(Field.root(scalar(text), new Findings())));
    }

    /** Whether expressions can refer to a parameter of this name. */
    public static boolean isName(String name) {
        return Expression.isName(name) && !name.equals("pi");
    }

    private static Node scalar(String text) {
        return new Node.Scalar(Location.of(""), ModelText.normalize(text));
    }
}

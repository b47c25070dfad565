package eigentone.fem.reader;

import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.util.List;
import java.util.Map;

/** Evaluates single expressions over a table of parameters, exactly as reading a model does. */
public final class Calculator {
    private static final Location NOWHERE = Location.of("");

    private final Parameters parameters;

    /** From the parameters' names and expressions. One that is at fault spoils only what uses it. */
    public Calculator(Map<String, String> definitions) {
        List<Node.Entry> entries = definitions.entrySet().stream()
                .map(entry -> new Node.Entry(entry.getKey(), NOWHERE, new Node.Scalar(NOWHERE, entry.getValue())))
                .toList();
        parameters = Parameters.read(Field.root(new Node.Mapping(NOWHERE, entries), new Findings()));
    }

    /** Whether expressions can refer to a parameter of this name. */
    public static boolean isName(String name) {
        return Expression.isName(name) && !name.equals("pi");
    }

    /**
     * The value, or NaN if the expression uses a parameter that is at fault.
     *
     * @throws ModelException if the expression itself is at fault
     */
    public double evaluate(String expression) {
        Findings findings = new Findings();
        double value = parameters.evaluate(Field.root(new Node.Scalar(NOWHERE, expression), findings));
        findings.throwIfAny();
        return value;
    }
}

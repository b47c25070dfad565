package eigentone.fem.report;

import eigentone.fem.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.csv.CSVFormat;

/** Rows of CSV in which a user's text stays text. */
public final class Csv {

    private Csv() {}

    /** One line. Numbers keep all their digits; a text that a spreadsheet would run as a formula gets an apostrophe. */
    public static String row(List<?> cells) {
        return CSVFormat.DEFAULT.format(cells.stream().map(Csv::cell).toArray()) + "\n";
    }

    private static String cell(Object value) {
        if (value instanceof OptionalDouble number) {
            return number.isPresent() ? Double.toString(number.getAsDouble()) : "";
        } else if (value instanceof Number) {
            return value.toString();
        }
        String text = Text.printable(value.toString());
        return text.matches("(?s)\\s*[=+@-].*") ? "'" + text : text;
    }
}

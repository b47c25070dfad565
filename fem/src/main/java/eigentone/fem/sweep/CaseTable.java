package eigentone.fem.sweep;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelText;
import eigentone.fem.result.SweepPoint.Value;
import eigentone.fem.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads cases from CSV, as spreadsheets save it: with commas, semicolons or tabs between the cells. */
final class CaseTable {

    private static final int MOST_CELLS = 1_000_000;

    private static final int TITLE_ROWS = 20;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_.\\[\\]-]*");

    private final ModelText text;
    private final char separator;

    private CaseTable(ModelText text) {
        this.text = text;
        String header = text.content()
                .lines()
                .filter(line -> line.startsWith("sep=") || line.chars().anyMatch(c -> "\t;,".indexOf(c) >= 0))
                .findFirst()
                .orElse("");
        separator = header.matches("sep=.")
                ? header.charAt(4)
                : header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
    }

    static List<List<Value>> rows(ModelText text) {
        return new CaseTable(text).rows();
    }

    private List<List<Value>> rows() {
        if (text.content().chars().filter(c -> c == separator).count() > MOST_CELLS) {
            throw refusal(0, "the table has more than " + Text.grouped(MOST_CELLS) + " cells", "split it");
        }
        List<String> names = List.of();
        List<List<Value>> rows = new ArrayList<>();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text.content(), format)) {
            int first = headerLine(format);
            for (CSVRecord record : parser) {
                List<String> cells = withoutTrailingBlanks(record.toList());
                int line = (int) parser.getCurrentLineNumber();
                if (line < first
                        || cells.isEmpty()
                        || (names.isEmpty() && cells.get(0).startsWith("sep="))) {
                    continue;
                }
                if (names.isEmpty()) {
                    names = header(cells, line);
                } else if (rows.size() == Cases.MOST_POINTS) {
                    throw refusal(
                            line,
                            "there are more than " + Text.grouped(Cases.MOST_POINTS) + " cases",
                            "split the table");
                } else {
                    rows.add(row(names, cells, line));
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw refusal(
                    0,
                    "this is not CSV ("
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ")",
                    "check the quotation marks");
        }
        if (rows.isEmpty()) {
            throw refusal(
                    0, "the table has no cases", "write the names in the first row, and one case in each further row");
        }
        return rows;
    }

    /** The line of the last row of names near the top that is wider than all above it: those are a title. Else 0. */
    private int headerLine(CSVFormat format) throws IOException {
        int found = 0;
        int widest = 0;
        try (CSVParser parser = CSVParser.parse(text.content(), format)) {
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() > TITLE_ROWS) {
                    break;
                }
                List<String> cells = withoutTrailingBlanks(record.toList());
                if (cells.size() > widest && cells.stream().allMatch(NAME.asMatchPredicate())) {
                    found = (int) parser.getCurrentLineNumber();
                }
                widest = Math.max(widest, cells.size());
            }
        }
        return found;
    }

    private List<String> header(List<String> cells, int line) {
        if (cells.contains("") || Set.copyOf(cells).size() < cells.size()) {
            throw refusal(line, "a column has no name, or that of another", "name each after a parameter or a path");
        } else if (Cases.value("", cells.get(0)).number().isPresent()) {
            throw refusal(line, "the first row holds numbers", "put a row of names above it");
        }
        return cells;
    }

    private List<Value> row(List<String> names, List<String> cells, int line) {
        if (cells.size() != names.size() || cells.contains("")) {
            throw refusal(
                    line,
                    "this row has "
                            + Text.count(
                                    cells.stream()
                                            .filter(cell -> !cell.isEmpty())
                                            .count(),
                                    "value") + " for " + Text.count(names.size(), "name"),
                    cells.size() > names.size() ? "look for a decimal comma in place of a point" : "fill every cell");
        }
        List<Value> values = new ArrayList<>();
        for (int k = 0; k < cells.size(); k++) {
            String cell = cells.get(k);
            if (cell.startsWith("#")) {
                throw refusal(
                        line,
                        "the cell under " + names.get(k) + " starts with '#'",
                        "mend its formula, or write a value");
            } else if (cell.matches("[-+]?[\\d.]*\\d,\\d[^,]*")) {
                // Semicolons separate the cells exactly where the comma is the decimal mark.
                if (separator != ';' || cell.contains(".")) {
                    throw refusal(
                            line,
                            "'" + cell + "' has a decimal comma or a thousands separator",
                            "write it with a decimal point alone");
                }
                cell = cell.replace(',', '.');
            }
            values.add(Cases.value(names.get(k), cell));
        }
        return values;
    }

    private static List<String> withoutTrailingBlanks(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return cells.subList(0, end);
    }

    private ModelException refusal(int line, String cause, String fix) {
        return new ModelException(new Fault(new Location(text.name(), line, Math.min(line, 1)), "", cause, fix));
    }
}

package eigentone.fem.report;

import eigentone.fem.report.ModeColumns.Alignment;
import eigentone.fem.report.ModeColumns.Column;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays columns out in a font of fixed width. */
final class TextTable {

    private TextTable() {}

    static String of(List<Column> columns) {
        List<List<String>> padded = columns.stream().map(TextTable::pad).toList();
        return IntStream.range(0, padded.get(0).size())
                .mapToObj(row ->
                        padded.stream()
                                        .map(column -> column.get(row))
                                        .collect(Collectors.joining("  "))
                                        .stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** The heading and the cells, all of one width. */
    private static List<String> pad(Column column) {
        int most = column.cells().stream().mapToInt(TextTable::decimals).max().orElse(0);
        Stream<String> cells = column.cells().stream()
                .map(cell -> column.alignment() == Alignment.POINT ? cell + " ".repeat(most - decimals(cell)) : cell);
        List<String> all = Stream.concat(Stream.of(column.heading()), cells).toList();
        int width = all.stream().mapToInt(String::length).max().orElseThrow();
        return all.stream()
                .map(text -> column.alignment() == Alignment.LEFT
                        ? text + " ".repeat(width - text.length())
                        : " ".repeat(width - text.length()) + text)
                .toList();
    }

    /** The characters from the decimal point on. */
    private static int decimals(String number) {
        return number.contains(".") ? number.length() - number.indexOf('.') : 0;
    }
}

package eigentone.fem.report;

import eigentone.fem.model.Model;
import eigentone.fem.model.SourceMap;
import eigentone.fem.report.ModeColumns.Alignment;
import eigentone.fem.report.ModeColumns.Column;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One page that holds a whole result. It loads nothing and runs nothing, and every text from the model is escaped. */
final class HtmlReport {

    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; background: #fff;
                   max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
            h1 { margin-bottom: 0; overflow-wrap: anywhere }
            h2 { margin-top: 2.2rem; border-bottom: 1px solid #d1d9e0; break-after: avoid }
            .summary { color: #59636e; margin-top: .3rem }
            .note { border-left: 4px solid #9a6700; background: #fff8c5; padding: .6rem 1rem;
                    overflow-wrap: anywhere }
            .proved { border-color: #1a7f37; background: #dafbe1 }
            .failed { border-color: #d1242f; background: #ffebe9 }
            .wide { overflow-x: auto }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .2rem .8rem; text-align: right; white-space: nowrap }
            th { border-bottom: 2px solid #d1d9e0 }
            tbody tr:nth-child(even) { background: #f6f8fa }
            .left { text-align: left }
            img { max-width: 100%; display: block; margin: 1rem 0; break-inside: avoid }
            pre { background: #f6f8fa; padding: 1rem; white-space: pre-wrap; overflow-wrap: anywhere; font-size: 13px }
            """;

    /** A PNG file and what it shows. */
    record Picture(String description, byte[] png) {}

    private final StringBuilder page = new StringBuilder();

    private HtmlReport() {}

    /** {@code sections} gives the pictures under each heading, in their order. */
    static String of(Result result, Map<String, List<Picture>> sections) {
        return new HtmlReport().write(result, sections);
    }

    private String write(Result result, Map<String, List<Picture>> sections) {
        Model model = result.meshed().model();
        String title = model.title().isEmpty() ? "Modes of vibration" : model.title();
        page.append("""
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy"
                      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Eigentone">
                """);
        element("title", "", title);
        page.append("<style>\n").append(STYLE).append("</style>\n");
        element("h1", "", title);
        element("p", "summary", String.join(". ", ModeTable.summary(result)) + ".");
        element("p", "note " + result.completeness().status().label(), Verdict.of(result));
        result.warnings().forEach(warning -> element("p", "note", "Warning: " + warning));
        table("Modes", result.modes().isEmpty() ? List.of() : ModeColumns.of(result));
        table("Effective mass", ModeColumns.masses(result));
        sections.forEach(this::pictures);
        source(model.source());
        return page.append("</html>\n").toString();
    }

    private void table(String heading, List<Column> columns) {
        if (columns.isEmpty()) {
            return;
        }
        element("h2", "", heading);
        page.append("<div class=\"wide\"><table>\n<thead><tr>");
        columns.forEach(column -> element("th", style(column), column.heading()));
        page.append("</tr></thead>\n<tbody>");
        for (int row = 0; row < columns.get(0).cells().size(); row++) {
            page.append("<tr>");
            for (Column column : columns) {
                element("td", style(column), column.cells().get(row));
            }
            page.append("</tr>");
        }
        page.append("</tbody></table></div>\n");
    }

    private static String style(Column column) {
        return column.alignment() == Alignment.LEFT ? "left" : "";
    }

    private void pictures(String heading, List<Picture> pictures) {
        if (!pictures.isEmpty()) {
            element("h2", "", heading);
        }
        for (Picture picture : pictures) {
            page.append("<img alt=\"" + Text.markup(picture.description()) + "\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(picture.png()))
                    .append("\">\n");
        }
    }

    private void source(SourceMap source) {
        element("h2", "", "Model");
        page.append(source.text().lines().map(Text::markup).collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
        if (!source.assignments().isEmpty()) {
            element("p", "", "With these changes:");
            page.append(source.assignments().stream()
                    .map(Text::markup)
                    .collect(Collectors.joining("\n", "<pre>", "</pre>\n")));
        }
    }

    private void element(String tag, String style, String text) {
        page.append("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + Text.markup(text) + "</"
                + tag + ">\n");
    }
}

package eigentone.fem.template;

import eigentone.fem.model.Material;
import eigentone.fem.model.Medium;
import eigentone.fem.reader.MaterialLibrary;
import eigentone.fem.template.Template.Option;
import eigentone.fem.text.Text;
import java.util.List;

/** The templates. Their lengths are in metres, unless a value carries a unit. */
final class Catalogue {

    private static final int MOST_ROWS = 100;

    static final List<Template> TEMPLATES = List.of(
            new Template(
                    "filled-box",
                    "A box full of fluid, clamped at its base",
                    List.of(
                            number("width", "1", "inner width, m"),
                            number("height", "1", "inner height, m"),
                            number("wall", "0.05", "wall thickness, m"),
                            solid(),
                            fluid("water")),
                    Catalogue::filledBox),
            new Template(
                    "pipe",
                    "The cross-section of a filled pipe",
                    List.of(
                            number("radius", "0.1", "inner radius, m"),
                            number("wall", "0.01", "wall thickness, m"),
                            solid(),
                            fluid("water"),
                            new Option("support", "free", "of the outer surface", List.of("free", "clamped"))),
                    Catalogue::pipe),
            new Template(
                    "damped-cavity",
                    "A rectangular cavity with one absorbing wall",
                    List.of(
                            number("width", "1", "along the lining, m"),
                            number("depth", "0.75", "from the lining to the far wall, m"),
                            number("alpha", "5e4", "the lining's stiffness, N/m^3"),
                            number("beta", "200", "the lining's damping, N s/m^3"),
                            fluid("air")),
                    Catalogue::dampedCavity),
            new Template(
                    "tube-bundle",
                    "Spring-mounted tubes in a duct",
                    List.of(
                            number("rows", "3", "of tubes"),
                            number("columns", "3", "of tubes"),
                            new Option(
                                    "layout",
                                    "square",
                                    "staggered tubes form equilateral triangles",
                                    List.of("square", "staggered")),
                            number("pitch", "0.033", "distance between neighbouring centres, m"),
                            number("diameter", "0.022", "outer diameter of a tube, m"),
                            number("mass", "0.9", "of a tube, kg per metre"),
                            number("stiffness", "9e4", "of its springs, N/m per metre"),
                            fluid("water")),
                    Catalogue::tubeBundle),
            new Template(
                    "tank",
                    "An upright round tank, partly filled",
                    List.of(
                            number("radius", "1", "inner radius, m"),
                            number("height", "2", "of the wall, m"),
                            number("wall", "0.01", "wall thickness, m"),
                            number("fill", "0.8", "the liquid's depth over the height"),
                            solid(),
                            fluid("water"),
                            new Option(
                                    "surface",
                                    "open",
                                    "open gives the wall's modes, free-surface the sloshing",
                                    List.of("open", "free-surface"))),
                    Catalogue::tank));

    private Catalogue() {}

    private static String filledBox(Choices choices) {
        choices.requireBelow("wall", "width + height", "");
        return choices.head("Filled box, clamped at its base", "width", "height", "wall")
                + """
                regions:                 # the later is painted over the earlier
                  - {name: box, material: %s, rectangle: [[-wall, -wall], [width + wall, height + wall]]}
                  - {name: filling, material: %s, rectangle: [[0, 0], [width, height]]}
                boundaries:              # other edges are free
                  - {name: base, type: clamped, segment: [[-wall, -wall], [width + wall, -wall]]}
                modes: {count: 10}
                """.formatted(choices.get("solid"), choices.get("fluid"));
    }

    private static String pipe(Choices choices) {
        choices.requireBelow("wall", "10*radius", "");
        return choices.head("Filled pipe", "radius", "wall")
                + """
                regions:                 # the later is painted over the earlier
                  - {name: pipe, material: %s, circle: {center: [0, 0], radius: radius + wall}}
                  - {name: filling, material: %s, circle: {center: [0, 0], radius: radius}}
                boundaries:
                  - {name: outside, type: %s, outline: pipe}
                modes: {count: 12}       # those at 0 Hz included
                """.formatted(choices.get("solid"), choices.get("fluid"), choices.get("support"));
    }

    private static String dampedCavity(Choices choices) {
        return choices.head("Cavity with one absorbing wall", "width", "depth", "alpha", "beta")
                + """
                regions:
                  - {name: cavity, material: %s, rectangle: [[0, -depth], [width, 0]]}
                boundaries:              # p = (alpha + s*beta) u.n on the lining; the other walls are rigid
                  - {name: lining, type: absorbing, alpha: alpha, beta: beta, segment: [[0, 0], [width, 0]]}
                modes: {count: 10}
                """.formatted(choices.get("fluid"));
    }

    private static String tubeBundle(Choices choices) {
        int rows = choices.count("rows", MOST_ROWS);
        int columns = choices.count("columns", MOST_ROWS);
        choices.requireBelow("diameter", "pitch", "the tubes must not touch");
        boolean staggered = choices.get("layout").equals("staggered") && rows > 1;
        StringBuilder text = new StringBuilder(
                choices.head(rows + " x " + columns + " tubes in a duct", "pitch", "diameter", "mass", "stiffness"));
        text.append("""
                  %-22s # distance between the rows
                regions:                 # its rigid walls are one pitch from the outermost centres
                  - {name: duct, material: %s, rectangle: [[-pitch, -pitch], [%s, %s]]}
                tubes:
                """.formatted(
                        "rise: pitch" + (staggered ? "*sqrt(3)/2" : ""),
                        choices.get("fluid"),
                        multiple(columns + (staggered ? 0.5 : 0), "pitch"),
                        rows == 1 ? "pitch" : multiple(rows - 1, "rise") + " + pitch"));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                String x = multiple(column + (staggered && row % 2 == 1 ? 0.5 : 0), "pitch");
                text.append("  - {circle: {center: [" + x + ", " + multiple(row, "rise")
                        + "], radius: diameter/2}, mass: mass, stiffness: stiffness}\n");
            }
        }
        return text + "modes: {count: " + (2 * rows * columns + 1)
                + "}       # two for each tube, and the constant pressure at 0 Hz\n";
    }

    private static String tank(Choices choices) {
        choices.requireBelow("wall", "radius", "");
        choices.requireBelow("fill*height", "height + wall/1000", "write 80 % as 0.8");
        return choices.head("Round tank, clamped at its base", "radius", "height", "wall", "fill")
                + """
                section: axisymmetric    # x is the radius, y the axis
                regions:
                  - {name: shell, material: %s, rectangle: [[radius, 0], [radius + wall, height]]}
                  - {name: liquid, material: %s, rectangle: [[0, 0], [radius, fill*height]]}
                boundaries:              # the floor is rigid
                  - {name: base, type: clamped, segment: [[radius, 0], [radius + wall, 0]]}
                  - {name: surface, type: %s, segment: [[0, fill*height], [radius, fill*height]]}
                modes: {count: 10, harmonics: [0, 1, 2, 3, 4, 5, 6, 7, 8]}
                """.formatted(choices.get("solid"), choices.get("fluid"), choices.get("surface"));
    }

    private static String multiple(double times, String name) {
        return times == 0 ? "0" : times == 1 ? name : Text.rounded(times, 6) + "*" + name;
    }

    private static Option number(String name, String value, String meaning) {
        return new Option(name, value, meaning, List.of());
    }

    private static Option solid() {
        return new Option("solid", "steel", "from the library", library(Medium.SOLID));
    }

    private static Option fluid(String name) {
        return new Option("fluid", name, "from the library", library(Medium.FLUID));
    }

    private static List<String> library(Medium medium) {
        return MaterialLibrary.entries().stream()
                .map(MaterialLibrary.Entry::material)
                .filter(material -> material.medium() == medium)
                .map(Material::name)
                .toList();
    }
}

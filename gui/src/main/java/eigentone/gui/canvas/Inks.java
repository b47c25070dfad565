package eigentone.gui.canvas;

import eigentone.gui.sketch.EdgeType;
import eigentone.gui.sketch.Filling;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Sketch;
import java.util.List;
import javafx.scene.paint.Color;

/** The canvas's colours in one theme. They follow Primer's, and red is kept for faults. */
record Inks(boolean dark) {
    private static final String[][] SOLIDS = {
        {"#c5ccd6", "#4b5563"}, {"#e0cfae", "#6b5a3a"}, {"#c3d6bd", "#44603f"}, {"#d6c4de", "#5b4868"}
    };
    private static final String[][] LIQUIDS = {{"#b5dcfa", "#16456e"}, {"#aee8e2", "#14575a"}, {"#c7cdfb", "#333a7c"}};
    private static final String[][] GASES = {{"#e0f3f7", "#16303b"}, {"#eef5dc", "#2b3520"}};

    /** In kg/m³: a lighter fluid is painted as a gas. */
    private static final double GAS = 50;

    private Color pick(String light, String inDark) {
        return Color.web(dark ? inDark : light);
    }

    Color paper() {
        return pick("#ffffff", "#0d1117");
    }

    Color panel() {
        return pick("#f6f8fa", "#161b22");
    }

    Color border() {
        return pick("#d0d7de", "#30363d");
    }

    Color line() {
        return pick("#24292f", "#c9d1d9");
    }

    Color muted() {
        return pick("#57606a", "#8b949e");
    }

    Color accent() {
        return pick("#0969da", "#58a6ff");
    }

    Color fault() {
        return pick("#cf222e", "#ff6a61");
    }

    Color coupling() {
        return pick("#d97706", "#f0a030");
    }

    Color load() {
        return pick("#bf3989", "#f778ba");
    }

    Color probe() {
        return pick("#1a7f37", "#56d364");
    }

    Color of(EdgeType type) {
        return switch (type) {
            case CLAMPED, ROLLER, SPRING, RIGID -> line();
            case FREE -> muted();
            case FREE_SURFACE -> pick("#0550ae", "#79c0ff");
            case OPEN -> pick("#0b7a75", "#39c5bb");
            case ABSORBING -> pick("#8250df", "#bc8cff");
        };
    }

    /** The materials of one kind take that kind's shades in the order in which they appear. */
    Color of(Filling filling, Sketch sketch) {
        String[][] shades = shades(filling);
        List<String> alike = sketch.parts().stream()
                .map(Part::filling)
                .filter(other -> other.kind() == filling.kind() && isGas(other) == isGas(filling))
                .map(Filling::name)
                .distinct()
                .toList();
        String[] shade = shades[Math.floorMod(alike.indexOf(filling.name()), shades.length)];
        return pick(shade[0], shade[1]);
    }

    private static boolean isGas(Filling filling) {
        return filling.kind() == Filling.Kind.FLUID && filling.density() < GAS;
    }

    private static String[][] shades(Filling filling) {
        return switch (filling.kind()) {
            case SOLID -> SOLIDS;
            case FLUID -> isGas(filling) ? GASES : LIQUIDS;
            case TUBE -> new String[][] {{"#98a2ae", "#6e7887"}};
            case HOLE -> new String[][] {{"#ffffff", "#0d1117"}};
            case UNKNOWN -> new String[][] {{"#f0f0f0", "#21262d"}};
        };
    }

    static Color faint(Color color, double opacity) {
        return color.deriveColor(0, 1, 1, opacity);
    }
}

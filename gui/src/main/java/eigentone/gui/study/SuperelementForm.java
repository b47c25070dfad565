package eigentone.gui.study;

import eigentone.gui.document.Parts;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.workbench.Action;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The masters, the basis and the truncation of a superelement. */
final class SuperelementForm {
    static final String PATH = "superelement";

    private static final String COUNT = "modal_unknowns";
    private static final String CUTOFF = "cutoff_hz";
    private static final int USUAL_COUNT = 60;
    private static final Set<String> ON_SOLIDS = Set.of("free", "clamped", "roller", "spring");
    private static final List<Option> BASES =
            List.of(Option.of("coupled"), Option.of("uncoupled"), Option.of("loaded-uncoupled"));
    private static final List<Option> TRUNCATIONS =
            List.of(new Option(COUNT, "A number of modes"), new Option(CUTOFF, "A frequency"));

    private final Action run;
    private final List<Action> exports;
    private final CheckBox all = new CheckBox("Compare all three bases at this size");

    SuperelementForm(Action run, BooleanProperty compareAll, List<Action> exports) {
        this.run = run;
        this.exports = exports;
        all.setId("compare-all");
        all.setWrapText(true);
        all.selectedProperty().bindBidirectional(compareAll);
    }

    void build(Form form) {
        List<String> boundaries = form.watch(SuperelementForm::candidates);
        if (!form.watch(yaml -> yaml.has(PATH))) {
            invite(form, boundaries);
            return;
        }
        form.buttons(ActionButtons.accented(run));
        form.choice(
                        "Masters",
                        PATH + ".masters",
                        boundaries.stream().map(Option::verbatim).toList(),
                        "")
                .tooltip("The boundary whose displacements are kept, for loads and for joining another structure");
        form.choice("Basis", PATH + ".basis", BASES, "coupled")
                .tooltip("Coupled adds the modes of the wetted surface, and is the best for a heavy fluid");
        boolean byFrequency = form.watch(yaml -> yaml.has(PATH + "." + CUTOFF));
        form.choice(
                "truncation",
                "Cut off at",
                TRUNCATIONS,
                yaml -> byFrequency ? CUTOFF : COUNT,
                SuperelementForm::truncated);
        if (byFrequency) {
            form.number("Cut-off", PATH + "." + CUTOFF, "Hz");
        } else {
            form.number("Modes", PATH + "." + COUNT, "");
        }
        form.row("", all);
        form.note("It is solved under the masters' own condition, for the modes that the model asks for, and set beside"
                + " the full model.");
        form.heading("Export");
        form.buttons(exports.stream().map(ActionButtons::small).toArray(Node[]::new));
    }

    private static void invite(Form form, List<String> boundaries) {
        form.note("A superelement stands for this model inside another: the displacements along one boundary, and a few"
                + " modes for the rest.");
        if (boundaries.isEmpty()) {
            form.note("Give an edge of a solid a condition first. The condition Free only names it.");
            return;
        }
        Runnable add = () -> form.edit(
                "Add superelement",
                yaml -> yaml.set(PATH, Values.map("masters", boundaries.get(0), COUNT, USUAL_COUNT)));
        form.buttons(Buttons.button("add-superelement", "Set one up", MaterialDesignP.PLUS, add));
    }

    private static List<String> candidates(YamlText yaml) {
        return Parts.members(yaml, "boundaries").stream()
                .filter(path -> ON_SOLIDS.contains(yaml.text(path + ".type")))
                .map(path -> Parts.name(yaml, path))
                .toList();
    }

    /** A first cut-off is three times the top of the band, if there is one. */
    private static YamlText truncated(YamlText yaml, String key) {
        String top = yaml.text("modes.range_hz.1");
        Object cutoff = Values.isNumber(top) ? Values.number(3 * Double.parseDouble(top)) : 1000;
        return yaml.remove(PATH + "." + (key.equals(COUNT) ? CUTOFF : COUNT))
                .set(PATH + "." + key, key.equals(COUNT) ? USUAL_COUNT : cutoff);
    }
}

package eigentone.gui.sweep;

import atlantafx.base.theme.Styles;
import eigentone.fem.sweep.Cases;
import eigentone.gui.document.Document;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Entry;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.workbench.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.control.ButtonBase;

/** What to vary. It is a question about the model and no part of it, so it is not saved. */
final class SweepPanel {
    private final Document document;
    private final List<Variation> variations = new ArrayList<>();

    SweepPanel(Document document) {
        this.document = document;
        document.onLoad(variations::clear);
    }

    Cases cases() {
        return Cases.grid(current().stream()
                .map(variation -> variation.argument(document.revision()))
                .toArray(String[]::new));
    }

    /** Those whose quantity the model still has; its first quantity if there are none. */
    private List<Variation> current() {
        List<String> names = Variation.names(document.yaml());
        if (document.yaml().isWellFormed()) {
            variations.removeIf(variation -> !names.contains(variation.name()));
        }
        if (variations.isEmpty() && !names.isEmpty()) {
            variations.add(Variation.around(document.revision(), names.get(0)));
        }
        return List.copyOf(variations);
    }

    Form form(Action run, Action table) {
        return new Form(document, form -> {
            form.note("Solves the model for a range of values, and follows each mode from one to the next."
                    + " Varying the speed gives a Campbell diagram.");
            List<String> names = form.watch(Variation::names);
            List<String> varied =
                    form.watch(yaml -> current().stream().map(Variation::name).toList());
            for (int i = 0; i < varied.size(); i++) {
                if (i > 0) {
                    form.heading("For each of these");
                }
                rows(form, i, names);
            }
            if (varied.isEmpty()) {
                form.note("There is nothing to vary yet. Add a parameter, and use its name in a number field.");
                form.buttons(
                        Buttons.link("sweep-parameters", "Go to the parameters", () -> document.select("parameters")));
            }
            names.stream()
                    .filter(name -> !varied.contains(name))
                    .findFirst()
                    .ifPresent(name -> form.buttons(Buttons.link("sweep-add", "Vary another too", () -> {
                        variations.add(Variation.around(document.revision(), name));
                        form.refresh();
                    })));
            ButtonBase start = run.labelledButton();
            start.getStyleClass().add(Styles.ACCENT);
            form.buttons(start, table.labelledButton());
        });
    }

    private void rows(Form form, int index, List<String> names) {
        List<Option> options =
                new ArrayList<>(names.stream().map(Option::verbatim).toList());
        if (index > 0) {
            options.add(new Option("", "Nothing"));
        }
        form.choice(
                "sweep-name-" + index,
                "Vary",
                options,
                yaml -> variations.get(index).name(),
                (yaml, name) -> {
                    if (name.isEmpty()) {
                        variations.remove(index);
                    } else {
                        variations.set(index, Variation.around(document.revision(), name));
                    }
                    return yaml;
                });
        Entry from = entry(
                form,
                index,
                "from",
                Variation::from,
                (old, typed) -> new Variation(old.name(), typed, old.to(), old.points()));
        Entry to = entry(
                form,
                index,
                "to",
                Variation::to,
                (old, typed) -> new Variation(old.name(), old.from(), typed, old.points()));
        form.row("", from.prefixed("from"), to.prefixed("to"));
        form.row(
                "Points",
                entry(
                        form,
                        index,
                        "points",
                        Variation::points,
                        (old, typed) -> new Variation(old.name(), old.from(), old.to(), typed)));
    }

    private Entry entry(
            Form form,
            int index,
            String part,
            Function<Variation, String> read,
            BiFunction<Variation, String, Variation> write) {
        return form.entry(
                "sweep-" + part + "-" + index, part, "", yaml -> read.apply(variations.get(index)), (yaml, typed) -> {
                    if (!typed.isEmpty()) {
                        variations.set(index, write.apply(variations.get(index), typed));
                    }
                    return yaml;
                });
    }
}

package eigentone.gui.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The look of the window: AtlantaFX's Primer, light or dark, set in Inter so that it measures alike everywhere. */
final class Theme {
    private static final PseudoClass DARK = PseudoClass.getPseudoClass("dark");

    private Theme() {}

    static void loadFonts() {
        if (!Font.getFamilies().contains("Inter")) {
            for (String style : List.of("Regular", "Bold")) {
                Font.loadFont(resource("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf"), 13);
            }
        }
    }

    static void apply(Scene scene, BooleanProperty dark) {
        scene.getStylesheets().add(resource("window.css"));
        dark.subscribe(on -> {
            Application.setUserAgentStylesheet((on ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            scene.getRoot().pseudoClassStateChanged(DARK, on);
        });
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}

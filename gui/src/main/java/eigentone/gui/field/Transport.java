package eigentone.gui.field;

import eigentone.gui.workbench.Action;
import java.util.Locale;
import javafx.beans.property.DoubleProperty;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** Play and pause, and the sliders for phase, speed and amplitude. */
final class Transport extends HBox {
    Transport(Playback playback, DoubleProperty amplitude) {
        getStyleClass().add("transport");
        var playing = playback.playingProperty();
        ButtonBase play = new Action("play", "Play or pause", () -> playing.set(!playing.get())).button();
        playing.subscribe(on -> play.setGraphic(new FontIcon(on ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY)));
        getChildren().add(play);

        Slider phase = slider("Phase", playback.degreesProperty(), 0, 360, "%.0f°", "The instant within one period");
        phase.setBlockIncrement(15);
        phase.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> playing.set(false));
        phase.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey()) {
                playing.set(false);
            }
        });
        HBox.setHgrow(phase, Priority.ALWAYS);
        slider("Speed", playback.speedProperty(), 0.1, 2, "%.1f/s", "Periods a second on the screen");
        slider("Amplitude", amplitude, 0, 3, "%.1f×", "How much the motion is magnified; the colours stay");
    }

    private Slider slider(String name, DoubleProperty value, double min, double max, String format, String hint) {
        Slider slider = new Slider(min, max, value.get());
        slider.setId(name.toLowerCase(Locale.ROOT));
        slider.getStyleClass().add("small");
        slider.valueProperty().bindBidirectional(value);
        slider.setBlockIncrement(0.1);
        slider.setPrefWidth(84);
        slider.setMinWidth(30);
        slider.setTooltip(Action.tip(hint));
        Label title = new Label(name);
        title.setLabelFor(slider);
        title.setMinWidth(USE_PREF_SIZE);
        title.getStyleClass().add("name");
        Label number = new Label();
        number.getStyleClass().add("number");
        number.textProperty().bind(value.asString(Locale.ROOT, format));
        getChildren().addAll(title, slider, number);
        return slider;
    }
}

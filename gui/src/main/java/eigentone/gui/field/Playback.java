package eigentone.gui.field;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** The clock of an animation. It needs no window. */
public final class Playback {
    /** More than 30 frames a second would only keep the processor busy; this is just short of two pulses at 60 Hz. */
    private static final double FRAME_SECONDS = 0.028;
    /** After a longer gap the picture was hidden, and goes on from where it was. */
    private static final double MAX_GAP_SECONDS = 1;

    private final BooleanProperty playing = new SimpleBooleanProperty(true);
    private final DoubleProperty speed = new SimpleDoubleProperty(0.5);
    private final DoubleProperty degrees = new SimpleDoubleProperty();
    private double last = Double.NEGATIVE_INFINITY;

    public BooleanProperty playingProperty() {
        return playing;
    }

    /** In periods a second, whatever the true frequency. */
    public DoubleProperty speedProperty() {
        return speed;
    }

    /** The phase, from 0 to 360. */
    public DoubleProperty degreesProperty() {
        return degrees;
    }

    /** In radians. */
    public double phase() {
        return Math.toRadians(degrees.get());
    }

    /** Moves on to a time, if playing and if a frame is due. */
    void tick(double seconds) {
        double elapsed = seconds - last;
        if (playing.get() && elapsed >= FRAME_SECONDS) {
            last = seconds;
            if (elapsed < MAX_GAP_SECONDS) {
                degrees.set((degrees.get() + 360 * speed.get() * elapsed) % 360);
            }
        }
    }
}

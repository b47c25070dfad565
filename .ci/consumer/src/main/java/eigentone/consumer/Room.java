package eigentone.consumer;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.result.Result;
import eigentone.fem.script.ModelBuilder;
import eigentone.fem.script.Outline;

/** Solves a rigid room 2 m long, whose first mode above zero is at c / 2L. */
public final class Room {
    private Room() {}

    public static void main(String[] arguments) {
        Result result = ModalAnalysis.solve(new ModelBuilder()
                .fluid("gas", 1.2, 340)
                .region("room", "gas", Outline.rectangle(0, 0, 2, 1))
                .lowest(2)
                .build());
        double found = result.modes().get(1).frequencyHz();
        if (!result.succeeded() || Math.abs(found - 85) > 0.01) {
            throw new AssertionError("expected 85 Hz, and found " + found);
        }
    }
}

package eigentone.samples.examples;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.result.Sampler;
import eigentone.fem.run.Execution;
import eigentone.fem.script.ModelBuilder;
import eigentone.fem.script.Outline;
import java.util.Locale;

/** Generates a ring of tubes in a round shell, solves it, and reads a mode's pressure at a point. */
public final class GeneratedBundle {

    static final double TUBE_RADIUS = 0.01;
    static final double MASS = 1;
    static final double STIFFNESS = 1e5;

    private GeneratedBundle() {}

    public static void main(String[] arguments) {
        Result result =
                ModalAnalysis.solve(model(6, 0.04), Execution.DEFAULT.withListener(progress -> System.err.print(".")));
        Sampler sampler = new Sampler(result);
        for (Mode mode : result.modes()) {
            double pressure = sampler.at(mode, 0.06, 0).orElseThrow().pressure().re();
            System.out.printf(Locale.ROOT, "%2d %9.3f Hz %12.4g Pa%n", mode.number(), mode.frequencyHz(), pressure);
        }
    }

    /** The tubes stand evenly on a circle of this radius. */
    static Model model(int tubes, double radius) {
        ModelBuilder builder = new ModelBuilder().region("shell", "water", Outline.circle(0, 0, 0.08));
        for (int k = 0; k < tubes; k++) {
            double angle = 2 * Math.PI * k / tubes;
            builder.tube(
                    Outline.circle(radius * Math.cos(angle), radius * Math.sin(angle), TUBE_RADIUS), MASS, STIFFNESS);
        }
        return builder.lowest(2 * tubes + 1).build();
    }
}

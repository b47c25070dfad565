package eigentone.samples.benchmark;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Solves a model file, with any {@code KEY=VALUE} settings after it, and prints the time of each phase. */
public final class PhaseTimes implements Consumer<Progress> {
    private final Map<Progress.Phase, Double> seconds = new EnumMap<>(Progress.Phase.class);
    private Progress.Phase current = Progress.Phase.MESHING;
    private long since = System.nanoTime();

    private PhaseTimes() {}

    public static void main(String[] arguments) {
        Model model = ModelReader.read(Path.of(arguments[0]), Arrays.copyOfRange(arguments, 1, arguments.length));
        PhaseTimes times = new PhaseTimes();
        Result result = ModalAnalysis.solve(model, Execution.DEFAULT.withListener(times));
        times.accept(new Progress(Progress.Phase.WRITING, 0, 0));
        System.out.printf(
                Locale.ROOT,
                "%,d unknowns, %d modes",
                result.unknowns(),
                result.modes().size());
        times.seconds.forEach((phase, time) ->
                System.out.printf(Locale.ROOT, ", %s %.2f s", phase.name().toLowerCase(Locale.ROOT), time));
        System.out.println();
    }

    @Override
    public synchronized void accept(Progress progress) {
        long now = System.nanoTime();
        seconds.merge(current, (now - since) / 1e9, Double::sum);
        current = progress.phase();
        since = now;
    }
}

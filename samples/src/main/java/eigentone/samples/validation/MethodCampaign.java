package eigentone.samples.validation;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Compatibility;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings.Method;
import eigentone.fem.model.SolverSettings.Preconditioner;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Sets the iterations against the default solver on random models, with random requests and preconditioners. */
public final class MethodCampaign {
    /** Two solvers agree if their eigenvalues differ by less than this share, or by less than rounding explains. */
    private static final double AGREED = 1e-6;

    /** Rounding moves a frequency f by about the share ε(F/f)², where F is of the order of a mesh's highest. */
    private static final double HIGHEST_HZ = 3e5;

    private static final Execution ONE_THREAD = Execution.DEFAULT.withThreads(1);

    /**
     * One solve beside the default solver's.
     *
     * @param settings what was set in the model file, the method and the request included
     */
    record Trial(String model, List<String> settings, Result reference, Result result) {
        /** How the two differ, if they do. */
        Optional<String> fault() {
            Completeness count = result.completeness();
            if (count.status() != reference.completeness().status()
                    || result.modes().size() != reference.modes().size()
                    || count.expected() != reference.completeness().expected()) {
                return Optional.of(result.modes().size() + " modes, " + count + " against "
                        + reference.modes().size() + ", " + reference.completeness());
            }
            return difference() > AGREED ? Optional.of("a difference of " + difference()) : Optional.empty();
        }

        /** The largest relative distance from a reference mode to the nearest found one, and the other way round. */
        double difference() {
            return Math.max(distance(reference.modes(), result.modes()), distance(result.modes(), reference.modes()));
        }

        private static double roundoff(Mode mode) {
            return mode.frequencyHz() == 0 ? 0 : Math.ulp(1.0) * Math.pow(HIGHEST_HZ / mode.frequencyHz(), 2);
        }

        private static double distance(List<Mode> from, List<Mode> to) {
            return from.stream()
                    .mapToDouble(a -> to.stream()
                                            .mapToDouble(b -> Math.hypot(
                                                    a.frequencyHz() - b.frequencyHz(),
                                                    (a.decayRate() - b.decayRate()) / (2 * Math.PI)))
                                            .min()
                                            .orElse(Double.POSITIVE_INFINITY)
                                    / Math.max(a.frequencyHz(), Double.MIN_NORMAL)
                            - roundoff(a))
                    .max()
                    .orElse(0);
        }
    }

    private MethodCampaign() {}

    /** The arguments are the first seed and the number of models. Every fourth model is damped or rotates. */
    public static void main(String[] args) {
        long first = args.length > 0 ? Long.parseLong(args[0]) : 0;
        long count = args.length > 1 ? Long.parseLong(args[1]) : 100;
        int solves = 0;
        int faults = 0;
        for (long seed = first; seed < first + count; seed++) {
            for (Trial trial : trials(seed)) {
                solves++;
                if (trial.fault().isPresent()) {
                    faults++;
                    System.out.println("seed " + seed + " " + trial.settings() + ": "
                            + trial.fault().get());
                }
            }
        }
        System.out.println(solves + " solves of " + count + " models, " + faults + " unlike the default solver's");
    }

    /** One random request, solved by each iteration that suits it. */
    static List<Trial> trials(long seed) {
        Random random = new Random(new Random(~seed).nextLong());
        String text = RandomModels.of(seed, seed % 4 == 3);
        List<String> request = request(text, seed % 4 == 3 ? 24 : 70, random);
        Model model = read(text, request);
        Result reference = ModalAnalysis.solve(model, ONE_THREAD);
        List<Trial> trials = new ArrayList<>();
        for (Method method : Compatibility.methods(model)) {
            List<String> settings = new ArrayList<>(request);
            settings.add("solver.method=" + method.label());
            if (method.isPreconditioned()) {
                Preconditioner[] all = Preconditioner.values();
                settings.add("solver.preconditioner=" + all[random.nextInt(4) % all.length].label());
            }
            if (method.isPreconditioned() || method == Method.RAYLEIGH_ITERATION) {
                trials.add(new Trial(text, settings, reference, ModalAnalysis.solve(read(text, settings), ONE_THREAD)));
            }
        }
        return trials;
    }

    /** A count, a band or a target among the model's lowest frequencies; a target may lie exactly on one. */
    private static List<String> request(String text, int most, Random random) {
        int count = 1 + (int) (most * Math.pow(random.nextDouble(), 2));
        int kind = random.nextInt(4);
        if (kind == 0) {
            return List.of("modes.count=" + count);
        }
        List<Mode> modes = ModalAnalysis.solve(read(text, List.of("modes.count=" + (count + 4))), ONE_THREAD)
                .modes();
        double top =
                modes.isEmpty() ? 1 : Math.max(1e-3, modes.get(modes.size() - 1).frequencyHz());
        if (kind == 1) {
            double high = top * (0.5 + random.nextDouble() / 2);
            return List.of(
                    "modes.range_hz=[" + (random.nextBoolean() ? 0 : high * random.nextDouble()) + ", " + high + "]");
        }
        double target = random.nextInt(4) == 0 ? top : top * random.nextDouble();
        return List.of("modes.near_hz=" + target, "modes.count=" + (kind == 2 ? 1 : 1 + random.nextInt(12)));
    }

    private static Model read(String text, List<String> settings) {
        return ModelReader.parse(text, "random.yaml", settings.toArray(String[]::new));
    }
}

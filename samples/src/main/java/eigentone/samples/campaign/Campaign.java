package eigentone.samples.campaign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Solves seeded random models. Each must end in {@code proved}, and agree with a dense solver on the same matrices. */
public final class Campaign {
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Integer> features = new LinkedHashMap<>();

    /** Of each mode above 0 Hz, the relative distance to the dense solver's eigenvalue. */
    private final List<Double> differences = new ArrayList<>();

    private int judged;
    private int tooLarge;
    private int solves;

    /** Goes through the seeds until so many models have been judged or have failed. */
    Campaign(long first, int count, Consumer<String> onFault) {
        for (long seed = first; judged + faults.size() < count; seed++) {
            Trial trial = new Trial(seed);
            solves += trial.results().size();
            if (trial.fault().isPresent()) {
                faults.add("seed " + seed + ": " + trial.fault().get());
                onFault.accept(faults.get(faults.size() - 1));
            } else if (trial.judges().isEmpty()) {
                tooLarge++;
            } else {
                count(trial);
            }
        }
    }

    /**
     * The arguments are the first seed and the number of models. With a seed alone, it prints that model's file and its
     * fault. The exit status is 1 if there was a fault.
     */
    public static void main(String[] args) {
        if (args.length == 1) {
            Trial trial = new Trial(Long.parseLong(args[0]));
            System.out.println(trial.text() + "# " + trial.fault().orElse("no fault"));
            System.exit(trial.fault().isPresent() ? 1 : 0);
        }
        Campaign campaign = new Campaign(
                args.length == 0 ? 0 : Long.parseLong(args[0]),
                args.length == 0 ? 1000 : Integer.parseInt(args[1]),
                System.out::println);
        System.out.print(campaign.summary());
        System.exit(campaign.faults.isEmpty() ? 0 : 1);
    }

    List<String> faults() {
        return faults;
    }

    /** How many of the judged models have each feature. */
    Map<String, Integer> features() {
        return features;
    }

    private void count(Trial trial) {
        judged++;
        Features.of(trial).forEach((name, has) -> features.merge(name, has ? 1 : 0, Integer::sum));
        for (Judge judge : trial.judges()) {
            judge.modes().stream()
                    .filter(mode -> mode.frequencyHz() > 0)
                    .map(judge::difference)
                    .forEach(differences::add);
        }
    }

    private String summary() {
        StringBuilder text = new StringBuilder();
        features.forEach((name, count) -> text.append(String.format(Locale.ROOT, "%6d  %s%n", count, name)));
        text.append(String.format(
                Locale.ROOT,
                "%d models proved and agreeing, %d more proved but too large for the dense solver,"
                        + " %d faults, in %d solves%n",
                judged,
                tooLarge,
                faults.size(),
                solves));
        for (double share : new double[] {1e-10, 1e-8, 1e-6, 1e-3}) {
            long beyond = differences.stream()
                    .filter(difference -> difference > share)
                    .count();
            text.append(String.format(
                    Locale.ROOT,
                    "%d of %d modes above 0 Hz differ by more than %.0e%n",
                    beyond,
                    differences.size(),
                    share));
        }
        return text.toString();
    }
}

package eigentone.samples.fuzz;

import eigentone.fem.model.Fault;
import eigentone.fem.model.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Gives each reader seeded mutations of sound files. It must accept one, or refuse it with faults that name a file;
 * any other exception, an exhausted heap or a hang is a failure.
 *
 * <p>Arguments, from the project's root: {@code FIRST COUNT [READER...]}. Each failure's input is kept.
 */
public final class Fuzzer {
    /** A hang is a minute of the processor's time, so that a busy machine causes none, or a long wait without work. */
    private static final Duration MOST_WORK = Duration.ofMinutes(1);

    private static final int MOST_SECONDS = 600;

    /** How one reader fared. A failure gives the mutation's number, what happened, and the file. */
    record Tally(String reader, int accepted, int refused, List<String> failures) {}

    private Fuzzer() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        int first = Integer.parseInt(arguments[0]);
        int count = Integer.parseInt(arguments[1]);
        List<String> chosen = List.of(arguments).subList(2, arguments.length);
        Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("samples", "target")), "fuzz");
        boolean clean = true;
        System.out.println("| Reader | Accepted | Refused | Failed |\n|---|---|---|---|");
        for (Target target : new Targets(Path.of("samples"), scratch).all()) {
            if (chosen.isEmpty() || chosen.contains(target.name())) {
                Tally tally = run(target, first, count, scratch);
                System.out.printf(
                        Locale.ROOT,
                        "| `%s` | %,d | %,d | %,d |%n",
                        tally.reader(),
                        tally.accepted(),
                        tally.refused(),
                        tally.failures().size());
                tally.failures().forEach(System.err::println);
                clean &= tally.failures().isEmpty();
            }
        }
        System.exit(clean ? 0 : 1);
    }

    /** A mutation depends on its number and the seeds alone. A hang ends the run, as its thread cannot be stopped. */
    static Tally run(Target target, int first, int count, Path scratch) throws IOException, InterruptedException {
        int accepted = 0;
        int refused = 0;
        List<String> failures = new ArrayList<>();
        for (int number = first; number < first + count; number++) {
            Mutator mutator = new Mutator(new SplittableRandom(number));
            Path file = scratch.resolve(target.name() + "-" + number);
            Files.write(
                    file, target.mutation().apply(mutator, mutator.any(target.seeds()), mutator.any(target.seeds())));
            try {
                attempt(target, file);
                accepted++;
            } catch (ExecutionException e) {
                if (!isClear(e.getCause())) {
                    failures.add(file + ": " + describe(e.getCause() == null ? e : e.getCause()));
                    continue;
                }
                refused++;
            } catch (TimeoutException e) {
                failures.add(file + ": no answer");
                break;
            }
            Files.delete(file);
        }
        return new Tally(target.name(), accepted, refused, failures);
    }

    private static void attempt(Target target, Path file)
            throws ExecutionException, InterruptedException, TimeoutException {
        FutureTask<Path> task = new FutureTask<>(() -> {
            target.use().accept(file);
            return file;
        });
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        Duration start = null;
        for (int seconds = 1; ; seconds++) {
            try {
                task.get(1, TimeUnit.SECONDS);
                return;
            } catch (TimeoutException e) {
                Duration used =
                        ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
                start = start == null ? used : start;
                if (seconds == MOST_SECONDS || used.minus(start).compareTo(MOST_WORK) > 0) {
                    throw e;
                }
            }
        }
    }

    private static boolean isClear(@Nullable Throwable failure) {
        return failure instanceof ModelException refusal
                && refusal.faults().stream().allMatch(Fuzzer::isClear);
    }

    /** An exception's name, or its missing message, is no cause for a user. */
    private static boolean isClear(Fault fault) {
        return !fault.location().file().isEmpty()
                && !fault.cause().isBlank()
                && !fault.cause().matches("(?s).*(\\wException|java\\.\\w+\\.|[(:] ?null\\)?$).*");
    }

    private static String describe(Throwable failure) {
        List<StackTraceElement> trace = List.of(failure.getStackTrace());
        return failure + " at "
                + trace.stream()
                        .filter(frame -> frame.getClassName().startsWith("eigentone."))
                        .limit(3)
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .toList();
    }
}

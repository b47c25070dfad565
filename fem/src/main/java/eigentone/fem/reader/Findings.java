package eigentone.fem.reader;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.SourceMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one reading gathers beside the model: the faults, and where each path stands. */
final class Findings {
    private static final int MAX_FAULTS = 1000;

    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Location> locations = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Path folder;
    private final Predicate<String> allowed;

    /** For a text that names no files, or names them from the working directory. */
    Findings() {
        this(Path.of(""), name -> true);
    }

    /** {@code allowed} tells the names by which the model may refer to files. */
    Findings(Path folder, Predicate<String> allowed) {
        this.folder = folder;
        this.allowed = allowed;
    }

    boolean mayName(String file) {
        return allowed.test(file);
    }

    /** The file that the model names so. */
    Path file(String name) {
        // Models travel between systems, and each of them takes the forward slash.
        Path file = folder.resolve(name.replace('\\', '/'));
        files.add(file);
        return file;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Records a fault; past the number that anyone would read, the reading ends. */
    void add(Fault fault) {
        faults.add(fault);
        if (faults.size() >= MAX_FAULTS) {
            throwIfAny();
        }
    }

    void place(String path, Location location) {
        locations.put(path, location);
    }

    SourceMap sourceMap(ModelText text, List<String> assignments, Map<String, String> parameters) {
        return new SourceMap(
                text.name(),
                text.content(),
                assignments,
                parameters,
                List.copyOf(files),
                locations,
                Stream.concat(text.warnings().stream(), warnings.stream()).toList());
    }

    /** Throws the faults in the order of their lines, those of the command line first. */
    void throwIfAny() {
        if (!faults.isEmpty()) {
            faults.sort(Comparator.comparing(
                    Fault::location, Comparator.comparingInt(Location::line).thenComparingInt(Location::column)));
            throw new ModelException(faults);
        }
    }
}

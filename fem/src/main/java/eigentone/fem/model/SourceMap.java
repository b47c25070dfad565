package eigentone.fem.model;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where the parts of a model were written, so that a stage long after reading can point at the culprit.
 *
 * @param file the model's file
 * @param text its content
 * @param assignments the changes made to it, such as {@code mesh.size=0.01}
 * @param parameters the text of each parameter, after those changes
 * @param files the geometry files that it names
 * @param locations by dotted path, list items by their index from 0
 * @param warnings doubts about how the file was read
 */
public record SourceMap(
        String file,
        String text,
        List<String> assignments,
        Map<String, String> parameters,
        List<Path> files,
        Map<String, Location> locations,
        List<String> warnings) {
    public SourceMap {
        assignments = List.copyOf(assignments);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        files = List.copyOf(files);
        locations = Map.copyOf(locations);
        warnings = List.copyOf(warnings);
    }

    /** The location of a path or, if it was left out, of the nearest part that encloses it. */
    public Location locate(String path) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
            Location found = locations.get(path.substring(0, end));
            if (found != null) {
                return found;
            }
        }
        return Location.of(file);
    }
}

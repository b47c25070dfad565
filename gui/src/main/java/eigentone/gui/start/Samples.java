package eigentone.gui.start;

import eigentone.fem.report.StagedFiles;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The sample models that come with the program. They are unpacked, because some name drawings or meshes beside them.
 */
final class Samples {
    private static final String RESOURCE = "/eigentone/samples/models";

    private Samples() {}

    /** The models, by name, after bringing a folder up to date with them; a temporary one if that cannot be written. */
    static List<Path> unpack(Path folder) throws IOException {
        try {
            return unpackInto(folder);
        } catch (IOException e) {
            return unpackInto(Files.createTempDirectory("eigentone-samples"));
        }
    }

    private static List<Path> unpackInto(Path folder) throws IOException {
        URI source = location();
        if (!source.getScheme().equals("jar")) {
            return copy(Path.of(source), folder);
        }
        try (FileSystem jar = FileSystems.newFileSystem(source, Map.of())) {
            return copy(jar.getPath(RESOURCE), folder);
        }
    }

    private static URI location() throws IOException {
        URL url = Samples.class.getResource(RESOURCE);
        if (url == null) {
            throw new IOException("this build has no samples");
        }
        try {
            return url.toURI();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static List<Path> copy(Path source, Path folder) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.walk(source)) {
            names = files.filter(Files::isRegularFile)
                    .map(file -> source.relativize(file).toString())
                    .sorted()
                    .toList();
        }
        for (String name : names) {
            byte[] bytes = Files.readAllBytes(source.resolve(name));
            Path copy = folder.resolve(name);
            if (!Files.exists(copy) || !Arrays.equals(Files.readAllBytes(copy), bytes)) {
                Files.createDirectories(copy.resolveSibling(""));
                StagedFiles.write(copy, bytes);
            }
        }
        return names.stream()
                .filter(name -> name.endsWith(".yaml"))
                .map(folder::resolve)
                .toList();
    }
}

package eigentone.notices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** {@code java Licenses.java JARS LICENSES}: copies each jar's own notices, and fails on a jar that is not listed. */
final class Licenses {
    private static final Pattern NOTICE = Pattern.compile("(LICENSE|NOTICE)(\\.txt|\\.md)?$");

    private Licenses() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        List<String> listed =
                List.of(Files.readString(folder.resolve("README.txt")).split("[\\s,]+"));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(arguments[0]), "*.jar")) {
            for (Path jar : jars) {
                String name = jar.getFileName().toString().replaceFirst("-\\d.*", "");
                if (!name.startsWith("eigentone") && !listed.contains(name)) {
                    System.err.println("error: add " + name + " and its licence to .config/dist/licenses/README.txt");
                    System.exit(1);
                }
                copyNotices(jar, folder.resolve(name));
            }
        }
    }

    private static void copyNotices(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (NOTICE.matcher(entry.getName()).find()) {
                    String name = entry.getName().replace("META-INF/", "").replace('/', '-');
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(text, Files.createDirectories(folder).resolve(name));
                    }
                }
            }
        }
    }
}

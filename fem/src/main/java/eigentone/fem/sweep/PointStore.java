package eigentone.fem.sweep;

import eigentone.fem.model.SourceMap;
import eigentone.fem.report.StagedFiles;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Direction;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.result.SweepPoint.Entry;
import eigentone.fem.result.SweepPoint.Value;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The finished points of a sweep, one file each. A file is named by a digest of all that its result depends on, so a
 * changed model never meets an old point, and runs that share the folder need no lock.
 */
final class PointStore {

    /** Part of the digest: a point in another layout is solved again rather than misread. */
    private static final String LAYOUT = "sweep point 1";

    private static final int LONGEST_TEXT = 20_000;

    private final Path folder;

    /** Creates the folder, and fails now if it cannot be written. */
    PointStore(Path folder) throws IOException {
        this.folder = folder;
        StagedFiles.probe(folder.resolve("probe"));
    }

    /** The file of a case, given as the model with that case's values. */
    Path file(SourceMap source) throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((LAYOUT + "\0" + source.text() + "\0" + String.join("\0", source.assignments()))
                    .getBytes(StandardCharsets.UTF_8));
            for (Path geometry : source.files()) {
                if (Files.isRegularFile(geometry) && Files.isReadable(geometry)) {
                    try (InputStream in = new DigestInputStream(Files.newInputStream(geometry), digest)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
            return folder.resolve(HexFormat.of().formatHex(digest.digest(), 0, 12) + ".point");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    void save(Path file, Solved solved) throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            files.stage(file, stream -> {
                try (DataOutputStream out =
                        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(stream)))) {
                    write(out, solved);
                }
            });
            files.commit();
        }
    }

    /** Empty if the point has not been saved, or its file is damaged. */
    Optional<Solved> load(Path file, int index, List<Value> values) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            // Reading to the end tests the checksum, before any count in the file is believed.
            return Optional.of(read(new DataInputStream(new ByteArrayInputStream(in.readAllBytes())), index, values));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static void write(DataOutputStream out, Solved solved) throws IOException {
        SweepPoint point = solved.point();
        out.writeDouble(point.rpm());
        out.writeInt(point.unknowns());
        out.writeUTF(point.status().name());
        writeTexts(out, point.error().stream().toList());
        writeTexts(out, point.warnings());
        int[] keys =
                solved.prints().isEmpty() ? new int[0] : solved.prints().get(0).keys();
        out.writeInt(keys.length);
        for (int key : keys) {
            out.writeInt(key);
        }
        out.writeInt(point.modes().size());
        for (int m = 0; m < point.modes().size(); m++) {
            Entry mode = point.modes().get(m);
            out.writeDouble(mode.frequencyHz());
            out.writeDouble(mode.decayRate());
            out.writeInt(mode.harmonic());
            out.writeUTF(mode.direction().name());
            out.writeUTF(mode.kind().name());
            out.writeDouble(mode.residual());
            out.writeDouble(mode.errorEstimate().orElse(Double.NaN));
            for (float value : solved.prints().get(m).values()) {
                out.writeFloat(value);
            }
        }
    }

    private static Solved read(DataInputStream in, int index, List<Value> values) throws IOException {
        double rpm = in.readDouble();
        int unknowns = in.readInt();
        Completeness.Status status = Completeness.Status.valueOf(in.readUTF());
        Optional<String> error = readTexts(in).stream().findFirst();
        List<String> warnings = readTexts(in);
        int[] keys = new int[in.readInt()];
        for (int k = 0; k < keys.length; k++) {
            keys[k] = in.readInt();
        }
        List<Entry> modes = new ArrayList<>();
        List<Fingerprint> prints = new ArrayList<>();
        for (int m = in.readInt(); m > 0; m--) {
            modes.add(new Entry(
                    modes.size() + 1,
                    0,
                    in.readDouble(),
                    in.readDouble(),
                    in.readInt(),
                    Direction.valueOf(in.readUTF()),
                    ModeKind.valueOf(in.readUTF()),
                    in.readDouble(),
                    DoubleStream.of(in.readDouble())
                            .filter(estimate -> !Double.isNaN(estimate))
                            .findAny()));
            float[] print = new float[2 * keys.length];
            for (int k = 0; k < print.length; k++) {
                print[k] = in.readFloat();
            }
            prints.add(new Fingerprint(keys, print));
        }
        return new Solved(new SweepPoint(index, values, rpm, unknowns, status, error, warnings, modes), prints);
    }

    private static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }
    }

    private static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int k = in.readInt(); k > 0; k--) {
            texts.add(in.readUTF());
        }
        return texts;
    }
}

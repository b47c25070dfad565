package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.GeometryFault;
import eigentone.mesh.layout.Layout;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A DXF file, R12 or later. Whatever is wrong with it is thrown as a {@link DxfException}, with positions in the
 * drawing's own coordinates.
 */
public final class Drawing {
    /** Points nearer than this share of the drawing's size are the same. */
    private static final double MERGING = 1e-6;

    /** Loose ends nearer than this share of the drawing's size are joined. */
    private static final double HAIRLINE = 1e-4;

    private static final double LARGEST = 1e20;
    private static final int NAMES_SHOWN = 12;

    private static final double SURVEY_FOOT = 1200.0 / 3937;

    /** In metres, by the value of $INSUNITS from 1 on. */
    private static final double[] UNITS = {
        0.0254,
        0.3048,
        1609.344,
        1e-3,
        1e-2,
        1,
        1e3,
        2.54e-8,
        2.54e-5,
        0.9144,
        1e-10,
        1e-9,
        1e-6,
        0.1,
        10,
        100,
        1e9,
        1.495978707e11,
        9.4607304725808e15,
        3.08567758149e16,
        SURVEY_FOOT,
        SURVEY_FOOT / 12,
        3 * SURVEY_FOOT,
        5280 * SURVEY_FOOT
    };

    private final Contents contents;

    private Drawing(Contents contents) {
        this.contents = contents;
    }

    public static Drawing read(Path file) {
        if (!Files.isRegularFile(file) && Files.exists(file)) {
            throw new DxfException("this is not a file", "name a DXF file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            if (size > Limits.FILE_BYTES) {
                throw Limits.fileTooLarge();
            }
            // No more is read than the size says: some files of the system have none, and no end either.
            return of(in.readNBytes((int) size));
        } catch (NoSuchFileException e) {
            throw new DxfException("there is no such file", "check the name, which is relative to the model file");
        } catch (AccessDeniedException e) {
            throw new DxfException("the file may not be read", "check its permissions");
        } catch (IOException e) {
            throw new DxfException("the file cannot be read (" + e.getMessage() + ")", "");
        }
    }

    /** The drawing that a file with these bytes holds. */
    public static Drawing of(byte[] bytes) {
        return new Drawing(new Contents(Tags.of(bytes)));
    }

    /** The most curves that a drawing may have, and all drawings of a model together. It is less on a small heap. */
    public static int mostCurves() {
        return Limits.CURVES;
    }

    /** The length of the drawing's unit in metres; empty if the file names none. */
    public OptionalDouble unit() {
        int code = contents.unit();
        if (code < 0 || code > UNITS.length) {
            throw new DxfException("$INSUNITS is " + code + ", which is no unit", "set the drawing's units");
        }
        return code == 0 ? OptionalDouble.empty() : OptionalDouble.of(UNITS[code - 1]);
    }

    /** The layers that hold curves, hidden ones included, in alphabetical order. */
    public List<String> layers() {
        SortedSet<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Expansion.of(
                contents,
                layer -> {
                    layers.add(layer);
                    return false;
                },
                layer -> false);
        return List.copyOf(layers);
    }

    /** Whether a layer is read when none is chosen: it is neither frozen nor switched off. */
    public boolean isVisible(String layer) {
        return !contents.isHidden(layer);
    }

    /**
     * What the outlines enclose, in the drawing's unit. The shape is valid.
     *
     * @param layers those to read, in any case; all visible ones if it is empty
     */
    public Shape shape(List<String> layers) {
        List<Expansion.Drawn> curves = curves(layers);
        Box box = curves.stream()
                .map(curve -> curve.trace().roughBounds())
                .filter(bounds -> bounds.extent() != 0)
                .reduce(Box::union)
                .orElseThrow(this::nothingDrawn);
        if (!(box.magnitude() < LARGEST)) {
            throw new DxfException("a coordinate is out of range", "remove what lies far from the section");
        }
        double merging = Math.max(MERGING * box.extent(), 64 * Math.ulp(box.magnitude()));
        double gap = Math.max(HAIRLINE * box.extent(), merging);
        Network network = Network.of(Strokes.of(curves, box.extent(), merging), merging, gap);
        Network mended = Repair.of(network, merging, gap);
        Shape shape = compound(Chains.of(mended, gap).stream(), merging);
        if (Layout.check(shape).isEmpty()) {
            return shape;
        }
        // Outlines that touch or overshoot themselves are rare, and are looked for only now.
        List<Shape> outlines = Chains.of(Repair.withoutSpikes(mended, merging), gap);
        Shape trimmed = compound(outlines.stream().map(outline -> Slivers.trimmed(outline, merging, gap)), merging);
        Optional<GeometryFault> fault = Layout.check(trimmed);
        if (fault.isPresent()) {
            throw new DxfException(
                    fault.get().cause(),
                    "trim the curves there, or list the layers that hold the outlines under 'layers'");
        }
        return trimmed;
    }

    private Shape compound(Stream<Shape> outlines, double merging) {
        List<Shape> kept =
                outlines.filter(outline -> !Slivers.isFlat(outline, merging)).toList();
        if (kept.isEmpty()) {
            throw nothingDrawn();
        }
        return kept.size() == 1 ? kept.get(0) : new Shape.Compound(kept);
    }

    private List<Expansion.Drawn> curves(List<String> layers) {
        if (layers.isEmpty()) {
            return Expansion.of(contents, this::isVisible, contents::isHidden);
        }
        Set<String> known = layers().stream().map(Contents::key).collect(Collectors.toSet());
        for (String layer : layers) {
            if (!known.contains(Contents.key(layer))) {
                throw new DxfException("no curve is on the layer '" + layer + "'", "its layers are " + names(layers()));
            }
        }
        Set<String> chosen = layers.stream().map(Contents::key).collect(Collectors.toSet());
        return Expansion.of(contents, layer -> chosen.contains(Contents.key(layer)), layer -> false);
    }

    private DxfException nothingDrawn() {
        List<String> hidden = layers().stream().filter(contents::isHidden).toList();
        if (!hidden.isEmpty()) {
            return new DxfException(
                    "no visible layer holds an outline", "under 'layers', choose among the hidden " + names(hidden));
        }
        String only = contents.ignored().isEmpty() ? "" : ", only " + names(List.copyOf(contents.ignored()));
        return new DxfException(
                "its model space holds no outline" + only,
                "draw with lines, arcs, circles, ellipses, polylines or splines");
    }

    private static String names(List<String> names) {
        String shown =
                names.stream().limit(NAMES_SHOWN).map(name -> "'" + name + "'").collect(Collectors.joining(", "));
        return names.isEmpty() ? "none" : shown + (names.size() > NAMES_SHOWN ? " and more" : "");
    }
}

package eigentone.mesh.dxf;

import java.util.Locale;

/** How large a drawing may be. On a small heap the limits shrink, so that a refusal comes before the memory ends. */
final class Limits {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** A file in UTF-16 is copied a few times while it is converted. */
    static final int FILE_BYTES = (int) Math.min(256 << 20, HEAP / 12);

    /** What the records that are kept from the file may take in memory. */
    static final long RECORD_BYTES = HEAP / 4;

    /** A curve takes up to 2 kB on its way from the file to the model's layout. */
    static final int CURVES = (int) Math.min(1_000_000, HEAP / 2_000_000 * 1000);

    /** Bounds the work on blocks that hold nothing wanted, which the limit on curves does not see. */
    static final int VISITS = 10_000_000;

    static final int DEPTH = 64;

    /** The characters of a value that are kept. CAD programs keep names to 255, and the rest is not used. */
    static final int TEXT = 2048;

    private Limits() {}

    static DxfException fileTooLarge() {
        return new DxfException(
                "the file is larger than " + (FILE_BYTES >> 20) + " MiB" + ofHeap(FILE_BYTES < 256 << 20),
                "export only the section's outlines");
    }

    static DxfException tooManyCurves(Entity entity) {
        return entity.fault(
                String.format(Locale.ROOT, "brings the drawing to more than %,d curves", CURVES)
                        + ofHeap(CURVES < 1_000_000),
                "choose fewer layers, or export only the section's outlines");
    }

    static DxfException tooManyVisits(Entity entity) {
        return entity.fault(
                String.format(Locale.ROOT, "makes the blocks expand to more than %,d entities", VISITS),
                "export only the section's outlines");
    }

    private static String ofHeap(boolean shrunk) {
        return shrunk ? ", which is the limit with " + (HEAP >> 20) + " MiB of memory" : "";
    }
}

package eigentone.fem.analysis;

import eigentone.fem.meshing.Resolution;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.Comparator;
import java.util.Optional;

/** The warning for a given mesh that is too coarse for the modes asked. */
final class CoarseMesh {
    /** An estimated error above this draws it. */
    private static final double TOLERATED = 0.01;

    private CoarseMesh() {}

    static Optional<String> warning(Result result) {
        Model model = result.meshed().model();
        // The estimates cover only the modes that are listed, and a coarse mesh pushes others out of a band.
        double top = result.modes().stream()
                .filter(mode -> mode.errorEstimate().isEmpty())
                .mapToDouble(Mode::frequencyHz)
                .reduce(topOf(model.modes()), Math::max);
        double size = new Resolution(result.meshed(), top).lackingSize();
        Optional<Mode> worst = result.modes().stream()
                .filter(mode -> mode.errorEstimate().orElse(0) > TOLERATED)
                .max(Comparator.comparingDouble(mode -> mode.errorEstimate().orElse(0)));
        if (worst.isEmpty() && Double.isInfinite(size)) {
            return Optional.empty();
        }
        String symptom = worst.map(mode -> "the modes asked: mode " + mode.number() + " is off by about "
                        + Text.rounded(100 * mode.errorEstimate().orElseThrow(), 2) + " %")
                .orElse("the waves at " + Text.rounded(top, 4) + " Hz: frequencies there are off by 1 % or more");
        String missing = model.modes() instanceof ModeRequest.Range ? ", and modes may have left the band" : "";
        String finer = model.mesh().file().isPresent()
                ? "make the file's mesh finer"
                : model.mesh().grid().isPresent()
                        ? "use a finer mesh.grid"
                        : Double.isFinite(size)
                                ? "lower mesh.size and the regions' sizes to well below "
                                        + Text.rounded(model.units().fromMetres(size), 2) + " "
                                        + model.units().symbol()
                                : "lower mesh.size";
        return Optional.of(
                "the mesh is too coarse for " + symptom + missing + "; set mesh.accuracy: 0.001, or " + finer);
    }

    /** The highest frequency that a request names, or 0. */
    static double topOf(ModeRequest request) {
        return request instanceof ModeRequest.Range range
                ? range.highHz()
                : request instanceof ModeRequest.Near near ? near.frequencyHz() : 0;
    }
}

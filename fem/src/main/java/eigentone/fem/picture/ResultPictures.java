package eigentone.fem.picture;

import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.result.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The pictures of a result other than its mode sheets, as PNG files. */
public final class ResultPictures {
    private static final String SPECTRUM = "spectrum.png";
    private static final String HARMONICS = "harmonics.png";
    private static final String RESIDUALS = "residuals.png";
    private static final String CONVERGENCE = "convergence.png";
    private static final String ERROR_MAP = "error-map.png";

    /** Every name that a picture may have. */
    public static final List<String> NAMES = List.of(SPECTRUM, HARMONICS, RESIDUALS, CONVERGENCE, ERROR_MAP);

    private ResultPictures() {}

    /** Those that a result has, by name, each drawn on demand; {@code claim} is the verdict of its count. */
    public static Map<String, Supplier<byte[]>> of(Result result, String claim) {
        Model model = result.meshed().model();
        Result.Details details = result.details();
        Map<String, Supplier<byte[]>> pictures = new LinkedHashMap<>();
        if (model.isDamped()) {
            pictures.put(SPECTRUM, () -> new SpectrumPicture(result, claim).png());
        }
        if (model.section() == Section.AXISYMMETRIC) {
            pictures.put(HARMONICS, () -> png(ModePlot.harmonics(result).plot(), "Frequency against harmonic"));
        }
        if (details.residualHistory().stream().anyMatch(residual -> residual > 0)) {
            Map<String, List<Double>> history = Map.of(result.method(), details.residualHistory());
            pictures.put(
                    RESIDUALS,
                    () -> png(Convergence.residuals(history, model.solver().tolerance()), "Residual history"));
        }
        details.refinement()
                .ifPresent(steps -> pictures.put(
                        CONVERGENCE, () -> png(Convergence.errors(steps), "Convergence of the adaptive mesh")));
        details.errorMap()
                .ifPresent(map -> pictures.put(
                        ERROR_MAP,
                        () -> new Poster(
                                        "Where the error arises",
                                        "What each triangle adds to the error of any frequency, with the worst ringed.",
                                        CellScene.ofErrors(new MeshFigure(result.meshed()), map))
                                .png(0)));
        return pictures;
    }

    private static byte[] png(Plot plot, String title) {
        return new Plot(title, plot.x(), plot.y(), plot.series()).png();
    }
}

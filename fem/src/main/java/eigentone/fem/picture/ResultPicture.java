package eigentone.fem.picture;

import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.result.Result;
import java.util.Map;
import java.util.Optional;

/** The pictures that a result may have beside its mode sheets. */
public enum ResultPicture {
    SPECTRUM("spectrum.png", "Spectrum"),
    HARMONICS("harmonics.png", "Frequency against harmonic"),
    ERROR_MAP("error-map.png", "Where the error arises"),
    CONVERGENCE("convergence.png", "Convergence of the adaptive mesh"),
    RESIDUALS("residuals.png", "Residual history");

    private static final String ERROR_CAPTION =
            "The most that each triangle adds to the relative error of any frequency. The ring marks the worst.";

    private final String fileName;
    private final String title;

    ResultPicture(String fileName, String title) {
        this.fileName = fileName;
        this.title = title;
    }

    public String fileName() {
        return fileName;
    }

    public String title() {
        return title;
    }

    /** As a PNG file, if the result has what it shows; {@code claim} is the verdict of the count. */
    public Optional<byte[]> png(Result result, String claim) {
        Model model = result.meshed().model();
        Result.Details details = result.details();
        return switch (this) {
            case SPECTRUM ->
                Optional.of(
                        model.isDamped()
                                ? new SpectrumPicture(result, claim).png()
                                : titled(ModePlot.spectrum(result).plot()));
            case HARMONICS ->
                model.section() == Section.AXISYMMETRIC
                        ? Optional.of(titled(ModePlot.harmonics(result).plot()))
                        : Optional.empty();
            case ERROR_MAP ->
                details.errorMap()
                        .map(map -> CellScene.ofErrors(new MeshFigure(result.meshed()), map))
                        .map(scene -> new Poster(title, ERROR_CAPTION, scene).png(0));
            case CONVERGENCE ->
                details.refinement()
                        .filter(found -> found.steps().size() > 1)
                        .map(steps -> titled(Convergence.errors(steps)));
            case RESIDUALS ->
                Optional.of(details.residualHistory())
                        .filter(history -> history.stream().anyMatch(residual -> residual > 0))
                        .map(history -> titled(Convergence.residuals(
                                Map.of(result.method(), history), model.solver().tolerance())));
        };
    }

    private byte[] titled(Plot plot) {
        return new Plot(title, plot.x(), plot.y(), plot.series()).png();
    }
}

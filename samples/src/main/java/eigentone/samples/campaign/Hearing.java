package eigentone.samples.campaign;

import eigentone.fem.analysis.MatrixExport;
import eigentone.fem.matrix.Export;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.util.List;
import java.util.Optional;

/** Results on one mesh, each before a {@link Judge} that knows the eigenvalues of the mesh's matrices. */
record Hearing(List<Judge> judges) {
    /**
     * The dense solve that measures the rounding is made only if the agreement needs it.
     *
     * @param rate the order of the eigenvalues, should no result list one above 0
     */
    static Hearing of(List<Result> results, double rate) {
        List<Export> exports = export(results.get(0).meshed());
        double[] listed = results.stream()
                .flatMap(result -> result.modes().stream())
                .mapToDouble(mode -> Judge.eigenvalue(mode).getMagnitude())
                .filter(modulus -> modulus > 0)
                .sorted()
                .toArray();
        double[] moduli = listed.length > 0 ? listed : new double[] {rate};
        Hearing strict = of(results, exports, moduli, false);
        return strict.objection().isEmpty() ? strict : of(results, exports, moduli, true);
    }

    private static Hearing of(List<Result> results, List<Export> exports, double[] moduli, boolean withRounding) {
        List<Reference> references = exports.stream()
                .flatMap(export -> Reference.of(export, moduli, withRounding).stream())
                .toList();
        return new Hearing(
                results.stream().map(result -> new Judge(result, references)).toList());
    }

    /** The matrices of each harmonic. */
    static List<Export> export(MeshedModel meshed) {
        return meshed.model().harmonics().stream()
                .map(harmonic -> MatrixExport.of(meshed, harmonic, Execution.DEFAULT.withThreads(1)))
                .toList();
    }

    Optional<String> objection() {
        return judges.stream()
                .flatMap(judge -> judge.objection().map(text -> judge.model().modes() + ": " + text).stream())
                .findFirst();
    }
}

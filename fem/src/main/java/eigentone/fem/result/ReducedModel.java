package eigentone.fem.result;

import java.util.List;

/**
 * The outcome of reducing a model and solving it.
 *
 * @param result the superelement's modes under the masters' own condition, recovered on the whole mesh
 * @param superelements one for each harmonic, in the model's order; one alone for a plane section
 * @param comparisons with the full model: none, that of the model's own basis, or that and then the other two
 */
public record ReducedModel(Result result, List<ReducedMatrices> superelements, List<Comparison> comparisons) {
    public ReducedModel {
        superelements = List.copyOf(superelements);
        comparisons = List.copyOf(comparisons);
    }
}

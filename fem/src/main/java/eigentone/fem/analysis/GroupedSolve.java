package eigentone.fem.analysis;

import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Eligible;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import eigentone.fem.analysis.BodyGroups.Group;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;

/** Asks each of the {@link BodyGroups} for the whole selection, and selects again from their answers. */
final class GroupedSolve {
    /** A band is taken up to this many times a group's blur at least, so that there is something to count. */
    private static final double CLEAR = 300;

    private final SplitForm form;
    private final List<ComplexSpectrum> answers = new ArrayList<>();
    private final List<ComplexPair> pairs = new ArrayList<>();

    private GroupedSolve(SplitForm form) {
        this.form = form;
    }

    static ComplexSpectrum of(
            SplitForm form,
            List<Group> groups,
            Selection selection,
            BiFunction<SplitForm, Selection, ComplexSpectrum> solver) {
        if (groups.size() < 2) {
            return solver.apply(form, selection);
        }
        GroupedSolve solve = new GroupedSolve(form);
        for (Group group : groups) {
            Selection own = selection instanceof Selection.Between band
                    ? new Selection.Between(band.low(), Math.max(band.high(), Math.pow(CLEAR * group.blur(), 2)))
                    : selection;
            solve.add(group, solver.apply(solve.restricted(group), own));
        }
        return solve.select(selection);
    }

    private SplitForm restricted(Group group) {
        int[] unknowns = group.unknowns();
        int[] place = new int[form.size()];
        for (int k = 0; k < unknowns.length; k++) {
            place[unknowns[k]] = k;
        }
        List<Term> terms = form.terms().stream()
                .map(term -> new Term(block(term.matrix(), unknowns, place), term.coefficient(), term.skew()))
                .filter(term -> term.matrix().nz_length > 0)
                .toList();
        int split = (int) Arrays.stream(unknowns).filter(i -> i < form.split()).count();
        double[] xy = form.xy();
        return new SplitForm(
                terms,
                split == 0 ? unknowns.length : split,
                group.nullity(),
                xy == null
                        ? null
                        : IntStream.range(0, 2 * unknowns.length)
                                .mapToDouble(k -> xy[2 * unknowns[k / 2] + k % 2])
                                .toArray());
    }

    private static DMatrixSparseCSC block(DMatrixSparseCSC matrix, int[] unknowns, int[] place) {
        int length = Arrays.stream(unknowns)
                .map(j -> matrix.col_idx[j + 1] - matrix.col_idx[j])
                .sum();
        DMatrixSparseCSC block = new DMatrixSparseCSC(unknowns.length, unknowns.length, length);
        for (int k = 0; k < unknowns.length; k++) {
            for (int p = matrix.col_idx[unknowns[k]]; p < matrix.col_idx[unknowns[k] + 1]; p++) {
                block.nz_rows[block.nz_length] = place[matrix.nz_rows[p]];
                block.nz_values[block.nz_length++] = matrix.nz_values[p];
            }
            block.col_idx[k + 1] = block.nz_length;
        }
        block.indicesSorted = matrix.indicesSorted;
        return block;
    }

    private void add(Group group, ComplexSpectrum answer) {
        answers.add(answer);
        for (ComplexPair pair : answer.pairs()) {
            pairs.add(new ComplexPair(
                    pair.value(), scattered(group, pair.re()), scattered(group, pair.im()), pair.residual()));
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair.value().im()));
    }

    private double[] scattered(Group group, double[] vector) {
        double[] whole = new double[form.size()];
        for (int k = 0; k < vector.length; k++) {
            whole[group.unknowns()[k]] = vector[k];
        }
        return whole;
    }

    private ComplexSpectrum select(Selection selection) {
        Eligible all = new Eligible(() -> pairs, Double.POSITIVE_INFINITY);
        if (selection instanceof Selection.Between between) {
            Band band = Band.of(between, Double.POSITIVE_INFINITY);
            return merged(all.in(band), band, all.in(band).size());
        }
        double center = selection instanceof Selection.Nearest nearest ? Math.sqrt(nearest.value()) : 0;
        int count = selection instanceof Selection.Nearest nearest
                ? nearest.count()
                : ((Selection.Lowest) selection).count();
        double farthest =
                answers.stream().mapToDouble(ComplexSpectrum::high).max().orElseThrow();
        Band band = all.reach(center, count, Math.max(center, farthest));
        // A group's own list may have ended among equal frequencies.
        int unlisted = answers.stream()
                .filter(answer -> band.widened(Eligible.EQUAL).holds(answer.high()))
                .mapToInt(answer -> answer.found() - answer.pairs().size())
                .sum();
        return merged(all.nearest(center, count), band, all.in(band).size() + unlisted);
    }

    /** The verdict is the weakest. Its band starts where those of the groups do that have a say on the first mode. */
    private ComplexSpectrum merged(List<ComplexPair> chosen, Band band, int found) {
        ComplexSpectrum weakest = answers.stream()
                .max(Comparator.comparing((ComplexSpectrum answer) -> !answer.complete())
                        .thenComparing(ComplexSpectrum::evidence))
                .orElseThrow();
        double first = chosen.isEmpty() ? band.high() : chosen.get(0).value().im();
        double low = answers.stream()
                .mapToDouble(ComplexSpectrum::low)
                .filter(from -> from <= first)
                .reduce(band.low(), Math::max);
        Stream<String> blind =
                answers.stream().mapToDouble(ComplexSpectrum::low).filter(from -> from > first).max().stream()
                        .mapToObj(from -> "the stiffest loose body was searched only above "
                                + Text.rounded(from / (2 * Math.PI), 2)
                                + " Hz, as rounding blurs its modes at 0 Hz up to there;"
                                + " the other bodies were solved apart");
        return new ComplexSpectrum(
                chosen,
                weakest.evidence(),
                weakest.complete(),
                low,
                band.high(),
                found
                        + answers.stream()
                                .mapToInt(answer -> answer.expected() - answer.found())
                                .sum(),
                found,
                answers.stream()
                        .map(ComplexSpectrum::work)
                        .reduce(GroupedSolve::sum)
                        .orElseThrow(),
                Stream.concat(
                                answers.stream()
                                        .flatMap(answer -> answer.remarks().stream())
                                        .distinct(),
                                blind)
                        .toList());
    }

    private static ComplexSpectrum.Work sum(ComplexSpectrum.Work a, ComplexSpectrum.Work b) {
        return new ComplexSpectrum.Work(
                a.iterations() + b.iterations(),
                a.restarts() + b.restarts(),
                a.solves() + b.solves(),
                a.factorizations() + b.factorizations());
    }
}

package eigentone.fem.analysis;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.assembly.estimate.Vibration;
import eigentone.assembly.system.Factor;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.Summand;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.ldl.SparseLdl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;

/**
 * Takes the roughness out of inexact eigenvectors, such as a reduced method's, whose kinks would pass for an error of
 * the mesh. A step is x ← x − T(σ)⁻¹T(s)x with one real σ > 0, at which T is never singular. That removes the short
 * waves, and magnifies no long one.
 */
final class Polishing {
    /** Damping makes T(σ) differ from T(s) even on the shortest waves, so that one step does not remove them. */
    private static final int COMPLEX_STEPS = 4;

    private final SplitSystem system;
    private final int size;
    private final double sigma;
    private final LdlFactor factor;
    private final Block vectors;
    private final Block product;
    private final Block residual;

    private Polishing(SplitSystem system, double sigma, Runnable checkpoint) {
        this.system = system;
        this.sigma = sigma;
        size = system.space().size();
        List<Summand> symmetric =
                system.terms().stream().filter(term -> !term.skew()).toList();
        double[] weights = symmetric.stream()
                .mapToDouble(term -> term.factor().at(new Complex_F64(sigma, 0)).real)
                .toArray();
        factor = new SparseLdl(symmetric.stream().map(Summand::matrix).toList(), system.positions(), checkpoint)
                .factor(weights, null);
        vectors = new Block(size);
        product = new Block(size);
        residual = new Block(size);
    }

    /** Polished copies of vibrations, which are all real or all complex. */
    static List<Vibration> of(SplitSystem system, List<Vibration> rough, Runnable checkpoint) {
        double sigma = rough.stream()
                .mapToDouble(mode -> mode.s().getMagnitude())
                .max()
                .orElseThrow();
        Polishing polishing = new Polishing(system, sigma, checkpoint);
        int parts = rough.get(0).im() == null ? 1 : 2;
        List<Vibration> polished = new ArrayList<>();
        for (int k = 0; k < rough.size(); k += WIDTH / parts) {
            checkpoint.run();
            polished.addAll(polishing.block(rough.subList(k, Math.min(rough.size(), k + WIDTH / parts)), parts));
        }
        return polished;
    }

    private List<Vibration> block(List<Vibration> modes, int parts) {
        List<double[]> columns = new ArrayList<>();
        for (Vibration mode : modes) {
            columns.add(mode.re());
            if (mode.im() != null) {
                columns.add(mode.im());
            }
        }
        vectors.setColumns(columns);
        for (int step = 0; step < (parts == 1 ? 1 : COMPLEX_STEPS); step++) {
            step(modes, parts);
        }
        List<double[]> smooth = Block.vectors(List.of(vectors), columns.size());
        List<Vibration> polished = new ArrayList<>();
        for (int k = 0; k < modes.size(); k++) {
            Vibration mode = modes.get(k);
            polished.add(new Vibration(
                    mode.s(),
                    smooth.get(parts * k),
                    parts == 1 ? null : smooth.get(2 * k + 1),
                    mode.slope(),
                    mode.size()));
        }
        return polished;
    }

    /**
     * The vectors hold p = sψ, so the coupling is divided by s in the structure's rows and multiplied in the fluid's.
     */
    private void step(List<Vibration> modes, int parts) {
        int split = system.split();
        Arrays.fill(residual.data(), 0);
        for (Summand term : system.terms()) {
            product.setProduct(term.matrix(), vectors);
            Factor f = term.factor();
            int shift = split < size && f.degree() == 1 ? 1 : 0;
            // The product is with the transpose.
            double sign = term.skew() ? -1 : 1;
            add(new Factor(f.re(), f.im(), f.degree() - shift, f.a(), f.b()), sign, modes, parts, 0, split);
            add(new Factor(f.re(), f.im(), f.degree() + shift, f.a(), f.b()), 1 / sigma, modes, parts, split, size);
        }
        factor.solve(residual);
        residual.setScaled(sigma, residual, split, size);
        double[] x = vectors.data();
        double[] correction = residual.data();
        for (int k = 0; k < x.length; k++) {
            x[k] -= correction[k];
        }
    }

    /** Adds scale · f(s) times some rows of the product to the residual. */
    private void add(Factor f, double scale, List<Vibration> modes, int parts, int first, int end) {
        double[] own = new double[WIDTH];
        double[] partner = new double[WIDTH];
        for (int r = 0; r < parts * modes.size(); r++) {
            Complex_F64 weight = f.at(modes.get(r / parts).s());
            own[r] = scale * weight.real;
            partner[r] = parts == 1 ? 0 : scale * (r % 2 == 0 ? -weight.imaginary : weight.imaginary);
        }
        double[] y = product.data();
        double[] sum = residual.data();
        Parallel.ranges(end - first, Block.GRAIN, (from, to) -> {
            for (int k = (first + from) * WIDTH; k < (first + to) * WIDTH; k++) {
                sum[k] += own[k % WIDTH] * y[k] + partner[k % WIDTH] * y[k ^ 1];
            }
        });
    }
}

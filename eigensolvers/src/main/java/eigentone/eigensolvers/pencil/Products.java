package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** The inner products of long vectors. */
public final class Products {
    private Products() {}

    /** xᵀy. */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** XᵀY for two lists of vectors. */
    public static DMatrixRMaj of(List<double[]> x, List<double[]> y) {
        DMatrixRMaj products = new DMatrixRMaj(x.size(), y.size());
        List<Block> left = Block.of(x);
        List<Block> right = Block.of(y);
        for (int b = 0; b < right.size(); b++) {
            double[] tiles = right.get(b).dot(left);
            for (int i = 0; i < x.size(); i++) {
                for (int j = b * WIDTH; j < Math.min(y.size(), (b + 1) * WIDTH); j++) {
                    products.set(i, j, tiles[i * WIDTH + j % WIDTH]);
                }
            }
        }
        return products;
    }
}

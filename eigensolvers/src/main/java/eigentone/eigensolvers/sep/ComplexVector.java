package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** A complex vector. Only {@link #add} changes it. */
record ComplexVector(double[] re, double[] im) {
    ComplexVector(int size) {
        this(new double[size], new double[size]);
    }

    /** The parts one after the other. */
    static ComplexVector join(List<ComplexVector> parts) {
        var whole =
                new ComplexVector(parts.stream().mapToInt(ComplexVector::size).sum());
        int at = 0;
        for (ComplexVector part : parts) {
            System.arraycopy(part.re, 0, whole.re, at, part.size());
            System.arraycopy(part.im, 0, whole.im, at, part.size());
            at += part.size();
        }
        return whole;
    }

    int size() {
        return re.length;
    }

    Complex get(int i) {
        return new Complex(re[i], im[i]);
    }

    ComplexVector part(int from, int length) {
        return new ComplexVector(
                Arrays.copyOfRange(re, from, from + length), Arrays.copyOfRange(im, from, from + length));
    }

    /** This ← this + cx. */
    void add(Complex c, ComplexVector x) {
        for (int i = 0; i < re.length; i++) {
            re[i] += c.re() * x.re[i] - c.im() * x.im[i];
            im[i] += c.re() * x.im[i] + c.im() * x.re[i];
        }
    }

    ComplexVector times(Complex c) {
        var product = new ComplexVector(size());
        product.add(c, this);
        return product;
    }

    /** The product with a diagonal matrix. */
    ComplexVector times(double[] diagonal) {
        var product = new ComplexVector(size());
        for (int i = 0; i < re.length; i++) {
            product.re[i] = diagonal[i] * re[i];
            product.im[i] = diagonal[i] * im[i];
        }
        return product;
    }

    /** The product with a symmetric matrix. */
    ComplexVector times(DMatrixSparseCSC a) {
        return new ComplexVector(Columns.product(a, re), Columns.product(a, im));
    }

    /** xᴴy, where x is this vector. */
    Complex dot(ComplexVector y) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < re.length; i++) {
            real += re[i] * y.re[i] + im[i] * y.im[i];
            imaginary += re[i] * y.im[i] - im[i] * y.re[i];
        }
        return new Complex(real, imaginary);
    }

    double norm() {
        return Math.sqrt(dot(this).re());
    }
}

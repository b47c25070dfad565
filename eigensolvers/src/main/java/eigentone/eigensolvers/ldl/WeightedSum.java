package eigentone.eigensolvers.ldl;

/**
 * The weights of one sum Σ wⱼAⱼ.
 *
 * @param planes the weights' real parts and, for a complex sum, their imaginary parts
 * @param hermitian whether a complex sum mirrors its lower triangle with conjugates
 */
record WeightedSum(double[][] planes, boolean hermitian) {
    static WeightedSum real(double[] weights) {
        return new WeightedSum(new double[][] {weights}, false);
    }

    double[] magnitudes() {
        double[] magnitudes = new double[planes[0].length];
        for (double[] plane : planes) {
            for (int j = 0; j < plane.length; j++) {
                magnitudes[j] = Math.hypot(magnitudes[j], plane[j]);
            }
        }
        return magnitudes;
    }
}

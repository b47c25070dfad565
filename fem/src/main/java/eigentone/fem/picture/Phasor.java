package eigentone.fem.picture;

import java.util.List;

/** Values that vary over a period as a·cos φ + b·sin φ. */
final class Phasor {
    private final double[] a;
    private final double[] b;

    /** Takes the arrays over. */
    Phasor(double[] a, double[] b) {
        this.a = a;
        this.b = b;
    }

    int size() {
        return a.length;
    }

    double at(int index, double cos, double sin) {
        return a[index] * cos + b[index] * sin;
    }

    /** Makes a phase the new zero. */
    void advance(double phase) {
        double cos = Math.cos(phase);
        double sin = Math.sin(phase);
        for (int i = 0; i < a.length && phase != 0; i++) {
            double ahead = at(i, -sin, cos);
            a[i] = at(i, cos, sin);
            b[i] = ahead;
        }
    }

    /** The largest length that a vector with these components takes: the longer half-axis of its ellipse. */
    private static double amplitude(List<Phasor> components, int index) {
        double aa = 0;
        double bb = 0;
        double ab = 0;
        for (Phasor component : components) {
            aa += component.a[index] * component.a[index];
            bb += component.b[index] * component.b[index];
            ab += component.a[index] * component.b[index];
        }
        return Math.sqrt((aa + bb) / 2 + Math.sqrt((aa - bb) * (aa - bb) / 4 + ab * ab));
    }

    /** The largest amplitude of all. */
    static double peak(List<Phasor> components) {
        double peak = 0;
        for (int i = 0; i < components.get(0).size(); i++) {
            peak = Math.max(peak, amplitude(components, i));
        }
        return peak;
    }
}

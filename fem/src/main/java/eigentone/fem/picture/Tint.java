package eigentone.fem.picture;

import java.util.List;

/**
 * How a medium is coloured.
 *
 * @param quantity what the colours stand for
 * @param components one for a signed field, several for the length of a vector, none for plain grey
 * @param factor from their values to the colour scale, which runs from −1 or 0 to 1
 * @param harmonic above 0, the third component peaks where the others vanish, and the section shows the greatest length
 *     round the circle
 */
record Tint(Quantity quantity, List<Phasor> components, double factor, int harmonic) {
    static final Tint NONE = new Tint(Quantity.OVERVIEW, List.of(), 0, 0);

    /** The greatest length of a vector field, anywhere and at any phase. */
    static double peak(List<Phasor> components, int harmonic) {
        return harmonic == 0 || components.size() < 3
                ? Phasor.peak(components)
                : Math.max(Phasor.peak(components.subList(0, 2)), Phasor.peak(components.subList(2, 3)));
    }

    boolean isSigned() {
        return components.size() == 1;
    }

    ColorMap map(Palette palette) {
        return isSigned() ? palette.diverging() : ColorMap.SEQUENTIAL;
    }

    /** The colour of a level on the scale. */
    int color(double level, Palette palette) {
        return components.isEmpty() ? palette.plain() : map(palette).color(isSigned() ? 0.5 + 0.5 * level : level);
    }

    double level(int index, double cos, double sin) {
        return harmonic == 0 || isSigned()
                ? level(index, cos, sin, 1, 1)
                : Math.max(level(index, cos, sin, 1, 0), level(index, cos, sin, 0, 1));
    }

    /** With the circumferential component weighted by {@code around}, and all else by {@code meridian}. */
    double level(int index, double cos, double sin, double meridian, double around) {
        if (isSigned()) {
            double weight = quantity == Quantity.DISPLACEMENT_AROUND ? around : meridian;
            return factor * weight * components.get(0).at(index, cos, sin);
        }
        double square = 0;
        for (int k = 0; k < components.size(); k++) {
            double value =
                    factor * (k == 2 ? around : meridian) * components.get(k).at(index, cos, sin);
            square += value * value;
        }
        return Math.sqrt(square);
    }
}

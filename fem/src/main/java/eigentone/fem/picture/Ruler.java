package eigentone.fem.picture;

import eigentone.fem.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An axis whose range is settled, and its ticks.
 *
 * @param axis what it shows
 * @param low its lower end, as a power of ten if it is logarithmic
 * @param high its upper end, likewise
 */
record Ruler(Axis axis, double low, double high) {
    /** A tick whose label is {@code text} with a raised {@code exponent}; both are empty at a minor one. */
    record Tick(double value, String text, String exponent) {
        private static final double EXPONENT = 9.5;

        double width() {
            return Typeface.SANS.width(text, PlotLayout.TEXT) + Typeface.SANS.width(exponent, EXPONENT);
        }

        /** With the baseline starting at (x, y). */
        void write(Canvas canvas, double x, double y, int color) {
            if (!text.isEmpty()) {
                canvas.text(text, x, y, PlotLayout.TEXT, color);
            }
            if (!exponent.isEmpty()) {
                canvas.text(exponent, x + Typeface.SANS.width(text, PlotLayout.TEXT), y - 5, EXPONENT, color);
            }
        }
    }

    /** Spans the data, with a margin, given as a share of their spread, at each end that the axis leaves open. */
    static Ruler fitting(Axis axis, DoubleStream data, double margin) {
        DoubleSummaryStatistics range =
                data.filter(axis::canShow).map(value -> level(axis, value)).summaryStatistics();
        boolean fixedLow = axis.canShow(axis.from());
        boolean fixedHigh = axis.canShow(axis.to());
        double low = fixedLow ? level(axis, axis.from()) : range.getCount() == 0 ? 0 : range.getMin();
        double high = fixedHigh ? level(axis, axis.to()) : range.getCount() == 0 ? low + 1 : range.getMax();
        if (high - low > 1e-12 * Math.max(Math.abs(low), Math.abs(high))) {
            double room = margin * (high - low);
            return new Ruler(axis, fixedLow ? low : low - room, fixedHigh ? high : high + room);
        }
        double only = fixedHigh && !fixedLow ? high : low;
        double room = axis.spacing() != Axis.Spacing.LINEAR || only == 0 ? 1 : 0.1 * Math.abs(only);
        return new Ruler(axis, fixedLow ? only : only - room, fixedHigh && !fixedLow ? only : only + room);
    }

    private static double level(Axis axis, double value) {
        return axis.isLog() ? Math.log10(value) : value;
    }

    /** Where a value lies, from 0 at the lower end to 1 at the upper. */
    double share(double value) {
        return (level(axis, value) - low) / (high - low);
    }

    double value(double share) {
        double level = low + share * (high - low);
        return axis.isLog() ? Math.pow(10, level) : level;
    }

    /** About so many labelled ticks at round values, and minor ones between the decades. */
    List<Tick> ticks(double count) {
        if (!axis.names().isEmpty()) {
            return IntStream.range(0, axis.names().size())
                    .mapToObj(i -> new Tick(i, axis.names().get(i), ""))
                    .toList();
        }
        if (axis.isLog() && high - low >= 0.8) {
            return decades(Math.max(2, count));
        }
        // One tick alone gives no scale.
        List<Tick> ticks = even(Math.max(2.3, count));
        return ticks.size() > 1 ? ticks : even(4.5);
    }

    private List<Tick> even(double count) {
        double from = value(0);
        double to = value(1);
        double step = Page.roundBelow(1.8 * (to - from) / count);
        BigDecimal exact =
                new BigDecimal(axis.spacing() == Axis.Spacing.WHOLE ? Math.max(1, step) : step, new MathContext(1));
        boolean tiny = Math.max(Math.abs(from), Math.abs(to)) < 1e-3;
        List<Tick> ticks = new ArrayList<>();
        for (long k = (long) Math.ceil(from / exact.doubleValue() - 1e-9); k <= to / exact.doubleValue() + 1e-9; k++) {
            BigDecimal value = exact.multiply(BigDecimal.valueOf(k)).stripTrailingZeros();
            int exponent = value.precision() - value.scale() - 1;
            ticks.add(
                    k != 0 && (tiny || exponent > 6)
                            ? new Tick(
                                    value.doubleValue(),
                                    minus(value.movePointLeft(exponent)
                                                    .stripTrailingZeros()
                                                    .toPlainString()) + "×10",
                                    minus(Integer.toString(exponent)))
                            : new Tick(value.doubleValue(), minus(value.toPlainString()), ""));
        }
        return ticks;
    }

    private List<Tick> decades(double count) {
        int stride = (int) Math.ceil((high - low) / (1.4 * count));
        boolean plain = low > -3.5 && high < 5.5;
        boolean between = high - low < 0.45 * count || high - low < 2;
        List<Tick> ticks = new ArrayList<>();
        for (int power = (int) Math.floor(low); power <= high + 1e-9; power++) {
            for (int digit = 1; digit < (high - low < count ? 10 : 2); digit++) {
                double value = digit * Math.pow(10, power);
                if (Math.abs(share(value) - 0.5) > 0.5 + 1e-9) {
                    continue;
                }
                if (digit == 1 ? power % stride != 0 : !between || (digit != 2 && digit != 5)) {
                    ticks.add(new Tick(value, "", ""));
                } else if (plain) {
                    ticks.add(new Tick(value, Text.rounded(value, 1), ""));
                } else {
                    ticks.add(new Tick(value, digit == 1 ? "10" : digit + "×10", minus(Integer.toString(power))));
                }
            }
        }
        return ticks;
    }

    /** With a typographic minus sign. */
    static String minus(String number) {
        return number.replace('-', '−');
    }
}

package eigentone.fem.model;

import eigentone.fem.text.Text;

/** The units in which a model file may give its lengths. */
public enum LengthUnit {
    METRE("m", 1),
    CENTIMETRE("cm", 0.01),
    MILLIMETRE("mm", 0.001),
    INCH("in", 0.0254),
    FOOT("ft", 0.3048);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    /** The name in model files, such as {@code mm}. */
    public String symbol() {
        return symbol;
    }

    public double toMetres(double length) {
        return length * metres;
    }

    public double fromMetres(double length) {
        return length / metres;
    }

    /** A length given in metres as the author would write it: in this unit, to six digits, without the symbol. */
    public String number(double length) {
        return Text.rounded(fromMetres(length), 6);
    }

    /** A length given in metres, in this unit and with its symbol, such as {@code 12.5 mm}. */
    public String format(double length) {
        return number(length) + " " + symbol;
    }
}

package eigentone.assembly.form;

/** Takes the entries of a matrix, in any order and any number of times. */
@FunctionalInterface
public interface Sink {
    void add(int row, int column, double value);
}

package eigentone.eigensolvers.projection;

import java.util.ArrayList;
import java.util.List;

/** What an iteration has taken so far, and what its user should know of its course. For one thread. */
public final class Effort {
    private final List<String> remarks = new ArrayList<>();
    private int iterations;
    private int restarts;
    private int solves;
    private int factorizations;

    /** The expansions of the space, each by up to a block of vectors. */
    public int iterations() {
        return iterations;
    }

    public int restarts() {
        return restarts;
    }

    /** The vectors to which the preconditioner was applied. */
    public int solves() {
        return solves;
    }

    /** Those for counts included. */
    public int factorizations() {
        return factorizations;
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    public void iterated() {
        iterations++;
    }

    void restarted() {
        restarts++;
    }

    public void solved(int vectors) {
        solves += vectors;
    }

    public void factorized() {
        factorizations++;
    }

    /** Takes in what an earlier attempt took. */
    public void add(Effort earlier) {
        remarks.addAll(0, earlier.remarks);
        iterations += earlier.iterations;
        restarts += earlier.restarts;
        solves += earlier.solves;
        factorizations += earlier.factorizations;
    }

    public void remark(String remark) {
        remarks.add(remark);
    }
}

package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.slicing.Monitor;

/** Passes on the progress of a reduced solve, which finds more pairs than are listed, as a share of those listed. */
record Relay(Monitor target, int listed) implements Monitor {
    @Override
    public void checkpoint() {
        target.checkpoint();
    }

    @Override
    public void progress(int found, int wanted) {
        target.progress((int) Math.min(Math.max(0, listed - 1), (long) found * listed / Math.max(1, wanted)), listed);
    }
}

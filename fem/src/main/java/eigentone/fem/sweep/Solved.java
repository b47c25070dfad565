package eigentone.fem.sweep;

import eigentone.fem.result.SweepPoint;
import java.util.List;

/** A point before its modes have branches, with one fingerprint for each mode. */
record Solved(SweepPoint point, List<Fingerprint> prints) {}

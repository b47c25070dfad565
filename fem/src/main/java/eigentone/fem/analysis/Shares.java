package eigentone.fem.analysis;

import eigentone.fem.result.ModeKind;

/** Names a mode that oscillates by where its energy lies. */
final class Shares {
    /** A part with this share of the energy gives the mode its name. */
    private static final double DOMINANT = 0.9;

    private Shares() {}

    /** By the fluids' share of all the energy, and the free surfaces' share of the potential energy. */
    static ModeKind kind(double fluid, double gravity) {
        if (fluid < DOMINANT) {
            return fluid <= 1 - DOMINANT ? ModeKind.STRUCTURAL : ModeKind.COUPLED;
        }
        return gravity > 0.5 ? ModeKind.SLOSHING : ModeKind.ACOUSTIC;
    }
}

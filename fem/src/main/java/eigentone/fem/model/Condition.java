package eigentone.fem.model;

/** What holds on a boundary. */
public sealed interface Condition {
    /** The medium on whose edges it has a meaning. */
    Medium medium();

    /** The name in model files, such as {@code free-surface}. */
    String label();

    /** A condition without parameters. */
    enum Plain implements Condition {
        /** σn = 0. */
        FREE("free", Medium.SOLID),
        /** u = 0. */
        CLAMPED("clamped", Medium.SOLID),
        /** u·n = 0. */
        ROLLER("roller", Medium.SOLID),
        /** ∂p/∂n = 0. */
        RIGID("rigid", Medium.FLUID),
        /** p = 0. */
        OPEN("open", Medium.FLUID),
        /** ∂p/∂n = ω²p/g. */
        FREE_SURFACE("free-surface", Medium.FLUID);

        private final String label;
        private final Medium medium;

        Plain(String label, Medium medium) {
            this.label = label;
            this.medium = medium;
        }

        @Override
        public Medium medium() {
            return medium;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** σn = −k·u, with the stiffness k in N/m³. */
    record Spring(double stiffness) implements Condition {
        @Override
        public Medium medium() {
            return Medium.SOLID;
        }

        @Override
        public String label() {
            return "spring";
        }
    }

    /** p = (α + βs)·u·n, with α in N/m³ and β in N·s/m³; neither is negative, and not both are zero. */
    record Absorbing(double alpha, double beta) implements Condition {
        @Override
        public Medium medium() {
            return Medium.FLUID;
        }

        @Override
        public String label() {
            return "absorbing";
        }
    }
}

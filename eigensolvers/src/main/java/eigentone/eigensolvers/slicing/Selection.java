package eigentone.eigensolvers.slicing;

/** Which eigenvalues are wanted. */
public sealed interface Selection {
    /** The lowest {@code count}, or all if there are fewer. */
    record Lowest(int count) implements Selection {
        public Lowest {
            require(count > 0, "the count must be positive");
        }
    }

    /** All from {@code low} to {@code high}, ends included. */
    record Between(double low, double high) implements Selection {
        public Between {
            require(
                    0 <= low && low <= high && Double.isFinite(high),
                    "the ends must be finite, ordered and not negative");
        }
    }

    /** The {@code count} whose square roots are nearest to that of {@code value}, or all if there are fewer. */
    record Nearest(double value, int count) implements Selection {
        public Nearest {
            require(value >= 0 && Double.isFinite(value), "the value must be finite and not negative");
            require(count > 0, "the count must be positive");
        }
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}

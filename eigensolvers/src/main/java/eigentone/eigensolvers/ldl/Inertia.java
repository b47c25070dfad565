package eigentone.eigensolvers.ldl;

/** How many eigenvalues of a symmetric matrix have each sign. By Sylvester's law, D in L D Lᵀ has the same. */
public record Inertia(int negative, int zero, int positive) {
    static final Inertia EMPTY = new Inertia(0, 0, 0);

    Inertia plus(Inertia other) {
        return new Inertia(negative + other.negative, zero + other.zero, positive + other.positive);
    }
}

package eigentone.eigensolvers.projection;

/**
 * What an iteration found, and what that took.
 *
 * @param <S> the kind of spectrum
 */
public record Iterated<S>(S spectrum, Effort effort) {}

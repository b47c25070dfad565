package eigentone.fem.model;

/**
 * A condition on some of the model's outer edges, those of its holes included.
 *
 * @param name unique among the boundaries
 * @param condition what holds there
 * @param place where it holds
 */
public record Boundary(String name, Condition condition, Place place) {}

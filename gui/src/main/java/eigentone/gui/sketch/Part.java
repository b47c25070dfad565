package eigentone.gui.sketch;

import eigentone.fem.model.Medium;
import java.util.Optional;

/**
 * A region or a tube.
 *
 * @param index its place in its list
 * @param figure empty if its shape cannot be read, or if it is made of a mesh file's cells
 */
public record Part(int index, String name, Filling filling, Optional<Figure> figure, Silhouette silhouette) {
    static final String REGIONS = "regions";
    static final String TUBES = "tubes";

    String list() {
        return filling.kind() == Filling.Kind.TUBE ? TUBES : REGIONS;
    }

    /** Such as {@code regions.1}. */
    public String path() {
        return list() + "." + index;
    }

    /** Whether it takes away what lies below it. */
    public boolean cuts() {
        return filling.kind() == Filling.Kind.HOLE || filling.kind() == Filling.Kind.TUBE;
    }

    public boolean is(Medium medium) {
        return filling.medium().equals(Optional.of(medium));
    }

    /** A plan has one part for each path, and comparing whole figures would be slow. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Part part && part.index == index && part.silhouette.equals(silhouette);
    }

    @Override
    public int hashCode() {
        return 31 * index + silhouette.hashCode();
    }
}

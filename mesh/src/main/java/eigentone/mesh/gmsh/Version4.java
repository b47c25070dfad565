package eigentone.mesh.gmsh;

import java.util.HashSet;
import java.util.Set;

/** Version 4.1, in which nodes and elements come in blocks by entity, and entities belong to physical groups. */
record Version4(Input in, Contents contents) implements Sections {
    @Override
    public boolean read(String section) {
        switch (section) {
            case "Entities" -> entities(false);
            case "PartitionedEntities" -> entities(true);
            case "Nodes" -> nodes();
            case "Elements" -> elements();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void entities(boolean partitioned) {
        if (partitioned) {
            in.size();
            for (long ghosts = in.size(); ghosts > 0; ghosts--) {
                in.integer();
                in.integer();
            }
        }
        long[] counts = {in.size(), in.size(), in.size(), in.size()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (long left = counts[dimension]; left > 0; left--) {
                entity(dimension, partitioned);
            }
        }
    }

    private void entity(int dimension, boolean partitioned) {
        Contents.Key key = new Contents.Key(dimension, in.integer());
        int parentDimension = dimension;
        if (partitioned) {
            parentDimension = in.integer();
            in.integer();
            tags();
        }
        in.skipReals(dimension == 0 ? 3 : 6);
        Set<Integer> physicals = tags();
        // A curve between two partitions inherits the groups of its surface, whose numbers mean nothing for curves.
        contents.setPhysicals(key, parentDimension == dimension ? physicals : Set.of());
        if (dimension > 0) {
            tags();
        }
    }

    /** A counted list; signs only give directions. */
    private Set<Integer> tags() {
        Set<Integer> tags = new HashSet<>();
        for (long left = in.size(); left > 0; left--) {
            tags.add(Math.abs(in.integer()));
        }
        return tags;
    }

    private void nodes() {
        for (long blocks = header(); blocks > 0; blocks--) {
            int dimension = in.integer();
            in.integer();
            boolean parametric = in.integer() != 0;
            long count = in.size();
            for (long i = 0; i < count; i++) {
                contents.addTag(in.size());
            }
            for (long i = 0; i < count; i++) {
                contents.readPosition(in);
                in.skipReals(parametric ? dimension : 0);
            }
        }
    }

    private void elements() {
        for (long blocks = header(); blocks > 0; blocks--) {
            Contents.Key entity = new Contents.Key(in.integer(), in.integer());
            ElementType type = ElementType.read(in);
            for (long left = in.size(); left > 0; left--) {
                in.size();
                contents.readElement(type, entity, in::size);
            }
        }
    }

    /** The number of blocks. The total and the least and greatest tag that follow it are not needed. */
    private long header() {
        long blocks = in.size();
        for (int i = 0; i < 3; i++) {
            in.size();
        }
        return blocks;
    }
}

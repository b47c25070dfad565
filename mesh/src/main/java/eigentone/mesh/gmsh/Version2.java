package eigentone.mesh.gmsh;

import java.util.Set;

/** Version 2.2, in which an element names one physical group and is listed again for each further one. */
record Version2(Input in, Contents contents) implements Sections {
    @Override
    public boolean read(String section) {
        switch (section) {
            case "Nodes" -> nodes(false);
            case "ParametricNodes" -> nodes(true);
            case "Elements" -> elements();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void nodes(boolean parametric) {
        for (long left = in.textCount(); left > 0; left--) {
            contents.addTag(in.tag());
            contents.readPosition(in);
            if (parametric) {
                int dimension = in.integer();
                in.integer();
                in.skipReals(dimension == 1 || dimension == 2 ? dimension : 0);
            }
        }
    }

    private void elements() {
        long left = in.textCount();
        while (left > 0) {
            left -= in.isBinary() ? binaryBlock() : textLine();
        }
    }

    private int textLine() {
        in.tag();
        element(ElementType.read(in), in.integer());
        return 1;
    }

    private int binaryBlock() {
        ElementType type = ElementType.read(in);
        int count = in.integer();
        int tags = in.integer();
        if (count < 0) {
            throw in.damaged("a block has " + count + " elements");
        }
        for (int i = 0; i < count; i++) {
            in.tag();
            element(type, tags);
        }
        return count;
    }

    /** The first tag is the physical group, or 0 for none; the entity and the partitions follow. */
    private void element(ElementType type, int tags) {
        int physical = tags > 0 ? Math.abs(in.integer()) : 0;
        for (int i = 1; i < tags; i++) {
            in.integer();
        }
        Contents.Key owner = new Contents.Key(type.dimension(), physical);
        contents.setPhysicals(owner, physical == 0 ? Set.of() : Set.of(physical));
        contents.readElement(type, owner, in::tag);
    }
}

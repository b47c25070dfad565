package eigentone.mesh.gmsh;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** What a file says, in either version: nodes by their tags, lines and cells, and physical groups. */
final class Contents {
    /** An entity or a physical group. */
    record Key(int dimension, int tag) {}

    /**
     * Elements of one type in the same groups.
     *
     * @param nodes the tags of each element's {@link ElementType#keptNodes}
     */
    record Block(ElementType type, Set<Integer> physicals, long[] nodes) {}

    /** The owner is an entity in version 4 and a physical group in version 2. */
    private record Kind(ElementType type, Key owner) {}

    private final LongStream.Builder tags = LongStream.builder();
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final Map<Kind, LongStream.Builder> elements = new LinkedHashMap<>();
    private final Map<Key, Set<Integer>> physicals = new HashMap<>();
    private final Map<Key, String> names = new HashMap<>();

    private final GroupAccount account = new GroupAccount();

    private Contents() {}

    static Contents read(Input in) {
        Contents contents = new Contents();
        Sections sections = format(in, contents);
        for (String section = in.nextSection(); !section.isEmpty(); section = in.nextSection()) {
            if (section.equals("PhysicalNames")) {
                contents.readNames(in);
                in.endSection();
            } else if (sections.read(section)) {
                in.endSection();
            } else {
                in.skipSection();
            }
        }
        return contents;
    }

    private static Sections format(Input in, Contents contents) {
        String again = "save it as version 4.1 or 2.2: gmsh FILE -save -format msh41 -o NEW.msh";
        for (String section = in.nextSection(); !section.equals("MeshFormat"); section = in.nextSection()) {
            if (section.equals("NOD")) {
                throw in.fault("version 1 of Gmsh's format cannot be read", again);
            } else if (section.isEmpty()) {
                throw new GmshException(
                        "this is not a Gmsh mesh: it has no $MeshFormat",
                        "mesh a .geo file with gmsh -2, unpack an archive, or convert another format with meshio");
            }
            in.skipSection();
        }
        String version = in.word();
        boolean second = version.matches("2(\\.[012]0*)?");
        if (!second && !version.matches("4\\.10*")) {
            throw in.fault(
                    "version " + Input.quote(version) + " of Gmsh's format cannot be read",
                    version.contains(",") ? "write a decimal point, not a comma" : again);
        }
        int binary = in.textInteger();
        int size = in.textInteger();
        if (binary != 0) {
            if (binary != 1 || (size != Long.BYTES && (second || size != Integer.BYTES))) {
                throw in.fault("file type " + binary + " with " + size + "-byte numbers cannot be read", again);
            }
            in.startBinary(size);
        }
        in.endSection();
        return second ? new Version2(in, contents) : new Version4(in, contents);
    }

    private void readNames(Input in) {
        for (long left = in.textCount(); left > 0; left--) {
            account.add(0);
            names.put(new Key(in.textInteger(), in.textInteger()), in.name());
        }
    }

    /** Tags and positions pair up in the order in which they come. */
    void addTag(long tag) {
        tags.add(tag);
    }

    void readPosition(Input in) {
        for (int axis = 0; axis < 3; axis++) {
            double value = in.real();
            if (!(Math.abs(value) < 1e100)) {
                throw in.damaged("a node's coordinate is " + value);
            }
            coordinates.add(value);
        }
    }

    void setPhysicals(Key owner, Set<Integer> groups) {
        if (physicals.put(owner, groups) == null || groups.size() > 1) {
            account.add(groups.size());
        }
    }

    /** Reads one element's nodes. */
    void readElement(ElementType type, Key owner, LongSupplier nextTag) {
        LongStream.Builder nodes = elements.computeIfAbsent(new Kind(type, owner), kind -> {
            account.add(0);
            return LongStream.builder();
        });
        for (int node = 0; node < type.nodes(); node++) {
            long tag = nextTag.getAsLong();
            if (node < type.keptNodes()) {
                nodes.add(tag);
            }
        }
    }

    /** To be called once. */
    Nodes nodes(double unit) {
        return new Nodes(tags.build().toArray(), coordinates.build().toArray(), unit);
    }

    /** The lines and cells; to be called once. */
    List<Block> blocks() {
        return elements.entrySet().stream()
                .filter(entry -> entry.getKey().type().dimension() > 0)
                .map(entry -> new Block(
                        entry.getKey().type(),
                        physicals.getOrDefault(entry.getKey().owner(), Set.of()),
                        entry.getValue().build().toArray()))
                .toList();
    }

    GroupAccount account() {
        return account;
    }

    Group group(int dimension, int tag) {
        return new Group(dimension, tag, names.getOrDefault(new Key(dimension, tag), ""));
    }
}

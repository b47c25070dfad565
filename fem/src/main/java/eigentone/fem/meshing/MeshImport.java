package eigentone.fem.meshing;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Place;
import eigentone.fem.model.Region;
import eigentone.fem.text.Text;
import eigentone.mesh.generation.SegmentMarks;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.gmsh.GmshException;
import eigentone.mesh.gmsh.GmshFile;
import eigentone.mesh.gmsh.Group;
import eigentone.mesh.gmsh.Part;
import eigentone.mesh.topology.Mesh;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads a model's {@code mesh.file}, and finds the groups that its regions, tubes, boundaries and loads name. */
public final class MeshImport {
    /** A segment takes edges this near, as a share of the mesh's extent; files may hold only seven digits. */
    private static final double TOLERANCE = 1e-6;
    /** The peak of reading, for a binary file of linear elements, which is the densest kind. */
    private static final int BYTES_PER_BYTE = 12;

    private static final int MAX_LISTED = 12;

    private final Model model;
    private final Path path;
    private final List<Group> groups;
    private final List<Fault> faults = new ArrayList<>();

    private MeshImport(Model model, Path path, List<Group> groups) {
        this.model = model;
        this.path = path;
        this.groups = groups;
    }

    /**
     * The physical curves and surfaces of a Gmsh file that hold elements.
     *
     * @throws ModelException if it cannot be read as a plane mesh
     */
    public static List<Group> groups(Path file) {
        return read(file, 1, () -> {}).groups();
    }

    static ImportedGeometry load(Model model, Path path, List<String> warnings, Runnable checkpoint) {
        if (!Files.exists(path)) {
            throw new ModelException(model.fault(
                    "mesh.file", "there is no file " + path, "check the name; it is relative to the model file"));
        }
        GmshFile file = read(path, model.units().toMetres(1), checkpoint);
        file.weldWarning().ifPresent(warning -> warnings.add(path + ": " + warning));
        MeshImport names = new MeshImport(model, path, file.groups());
        List<Part> layers = names.layers();
        Map<Integer, Part> curves = new TreeMap<>();
        Map<Integer, Segment> segments = new TreeMap<>();
        List<Marks.Mark> marks = new Marks(model).all();
        for (int i = 0; i < marks.size(); i++) {
            Marks.Mark mark = marks.get(i);
            if (mark.place() instanceof Place.OnGroup place) {
                curves.put(i, new Part(names.find(place.group(), mark.path(), 1, 2), false));
            } else if (mark.place() instanceof Place.OnSegment place) {
                segments.put(i, place.segment());
            }
        }
        if (!names.faults.isEmpty()) {
            throw new ModelException(names.faults);
        }
        long unused = file.trianglesOutside(layers);
        if (unused > 0) {
            warnings.add(path + ": no region takes " + Text.grouped(unused) + " of its triangles, so they are left out;"
                    + " a first region without a group would take them, and one of material void drop them");
        }
        try {
            Mesh mesh = file.mesh(layers, curves);
            double tolerance = TOLERANCE * mesh.bounds().extent();
            return new ImportedGeometry(model, SegmentMarks.add(mesh, segments, tolerance), tolerance);
        } catch (GmshException e) {
            throw explain(path, e);
        }
    }

    private static GmshFile read(Path path, double unit, Runnable checkpoint) {
        try {
            if (!Files.isRegularFile(path)) {
                throw refusal(
                        path, Files.exists(path) ? "this is not a file" : "there is no such file", "name a Gmsh mesh");
            }
            long most = Math.min(Integer.MAX_VALUE - 16L, Runtime.getRuntime().maxMemory() / BYTES_PER_BYTE);
            long size = Files.size(path);
            if (size > most) {
                throw refusal(
                        path,
                        "the file is larger than the " + (most >> 20) + " MiB that can be read in the memory available",
                        "use a coarser mesh, and let mesh.accuracy refine it where that is needed");
            }
            // No more is read than the size says: some files of the system have none, and no end either.
            try (InputStream in = Files.newInputStream(path)) {
                return GmshFile.read(in.readNBytes((int) size), unit, checkpoint);
            }
        } catch (AccessDeniedException e) {
            throw refusal(path, "the file may not be read", "check its permissions");
        } catch (IOException e) {
            throw refusal(path, "the file cannot be read (" + e.getMessage() + ")", "");
        } catch (GmshException e) {
            throw explain(path, e);
        }
    }

    private static ModelException refusal(Path path, String cause, String fix) {
        return new ModelException(new Fault(Location.of(path.toString()), "", cause, fix));
    }

    private static ModelException explain(Path path, GmshException e) {
        return new ModelException(
                new Fault(new Location(path.toString(), e.line(), 1), "", String.valueOf(e.getMessage()), e.fix()));
    }

    /** The regions, then the tubes as holes. */
    private List<Part> layers() {
        List<Part> layers = new ArrayList<>();
        for (Region region : model.regions()) {
            String at = "regions." + layers.size();
            if (region.shape() != null) {
                faults.add(model.fault(at, "a shape and mesh.file exclude each other", "name a group in its place"));
            }
            layers.add(new Part(
                    region.group().map(name -> find(name, at, 2)).orElse(Set.of()), region.material() == null));
        }
        for (int i = 0; i < model.tubes().size(); i++) {
            Optional<String> group = model.tubes().get(i).group();
            String at = "tubes." + i;
            if (group.isEmpty()) {
                faults.add(model.fault(at, "a shape and mesh.file exclude each other", "name a group in its place"));
            }
            layers.add(new Part(group.map(name -> find(name, at, 2, 1)).orElse(Set.of()), true));
        }
        return layers;
    }

    /** The groups of a name or else of a number, in the first of some dimensions that has any. */
    private Set<Group> find(String label, String at, int... dimensions) {
        for (boolean byName : new boolean[] {true, false}) {
            for (int dimension : dimensions) {
                List<Group> found = groups.stream()
                        .filter(group -> group.dimension() == dimension)
                        .filter(group -> label.equals(byName ? group.name() : Integer.toString(group.tag())))
                        .toList();
                if (!found.isEmpty()) {
                    return Set.copyOf(found);
                }
            }
        }
        boolean cells = dimensions.length == 1;
        List<String> known = groups.stream()
                .filter(group -> !cells || group.dimension() == 2)
                .map(group -> "'" + Text.printable(group.label()) + "'")
                .distinct()
                .toList();
        String fix = known.isEmpty()
                ? "it has none; define one in Gmsh, or "
                        + (cells ? "leave the group out to take every cell" : "use a segment")
                : known.size() > MAX_LISTED
                        ? "use " + String.join(", ", known.subList(0, MAX_LISTED)) + ", ..."
                        : "use " + Text.either(known);
        String kind = cells ? "physical surface" : "physical curve or surface";
        faults.add(model.fault(at + ".group", path + " has no elements in a " + kind + " '" + label + "'", fix));
        return Set.of();
    }
}

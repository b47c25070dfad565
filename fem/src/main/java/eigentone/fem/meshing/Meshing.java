package eigentone.fem.meshing;

import eigentone.fem.model.Compatibility;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.MeshSettings;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Region;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.mesh.generation.MeshTooLargeException;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Meshes a model. Whatever is wrong with its geometry, its boundaries or its size is thrown as a
 * {@link ModelException} before any triangle is made.
 */
public final class Meshing {
    private static final double DEFAULT_ACCURACY = 1e-3;

    private Meshing() {}

    /**
     * The accuracy to which a model's mesh is refined. One that leaves its mesh and its elements to the program gets
     * 0.1 %, unless it turns the estimates off.
     */
    public static OptionalDouble target(Model model) {
        MeshSettings mesh = model.mesh();
        boolean chosen = mesh.size().isPresent()
                || mesh.grid().isPresent()
                || mesh.file().isPresent()
                || (mesh.order() == 1 && model.formulation() == Formulation.PRESSURE);
        return mesh.accuracy().isPresent() || chosen || !model.solver().estimateError()
                ? mesh.accuracy()
                : OptionalDouble.of(DEFAULT_ACCURACY);
    }

    /** The mesh, provided that the model's modes can be found on it in the memory at hand. */
    public static MeshedModel forSolving(Model model, Execution execution) {
        return mesh(
                model, execution, MemoryBudget.Use.SOLVING, Runtime.getRuntime().maxMemory());
    }

    /** About how much memory the modes of a model take to find on the first mesh that it describes by size or grid. */
    public static double bytesToSolve(Model model) {
        PaintedGeometry geometry = new PaintedGeometry(model);
        Waves waves = new Waves(geometry, new BoundaryCheck(geometry));
        MemoryBudget budget = new MemoryBudget(geometry, waves, MemoryBudget.Use.SOLVING, Long.MAX_VALUE);
        return model.mesh()
                .grid()
                .map(budget::bytesFor)
                .orElseGet(() -> budget.bytesFor(
                        model.mesh().size().orElseGet(() -> DefaultSize.of(geometry, waves, new ArrayList<>()))));
    }

    /** The same mesh, provided only that it fits in memory itself. */
    public static MeshedModel forViewing(Model model, Execution execution) {
        return mesh(
                model, execution, MemoryBudget.Use.VIEWING, Runtime.getRuntime().maxMemory());
    }

    /**
     * Throws what is wrong with a model's geometry, boundaries and tubes, or returns the warnings; it makes no mesh.
     */
    public static List<String> check(Model model) {
        if (model.mesh().file().isPresent()) {
            return forViewing(model, Execution.DEFAULT).warnings();
        }
        Compatibility.require(model);
        List<String> warnings = new ArrayList<>(model.source().warnings());
        check(new PaintedGeometry(model), warnings);
        return warnings;
    }

    static MeshedModel mesh(Model model, Execution execution, MemoryBudget.Use use, long memory) {
        execution.report(Progress.Phase.MESHING);
        Compatibility.require(model);
        List<String> warnings = new ArrayList<>(model.source().warnings());
        Optional<Path> file = model.mesh().file();
        if (file.isEmpty()) {
            return generate(new PaintedGeometry(model), warnings, execution, use, memory);
        }
        ImportedGeometry geometry = MeshImport.load(model, file.get(), warnings, execution::checkpoint);
        BoundaryCheck boundaries = check(geometry, warnings);
        MeshedModel meshed = EdgeSelection.of(model, geometry.mesh(), warnings);
        if (use == MemoryBudget.Use.SOLVING) {
            MemoryBudget.requireSolvable(meshed, new Waves(geometry, boundaries), memory);
        }
        return meshed;
    }

    private static BoundaryCheck check(Geometry geometry, List<String> warnings) {
        BoundaryCheck boundaries = new BoundaryCheck(geometry);
        List<Fault> faults = new ArrayList<>(TubeCheck.faults(geometry, warnings));
        faults.addAll(boundaries.faults());
        faults.addAll(Revolution.faults(geometry, boundaries));
        faults.addAll(gridFaults(geometry.model()));
        if (!faults.isEmpty()) {
            throw new ModelException(faults);
        }
        warnings.addAll(hiddenRegions(geometry));
        warnings.addAll(boundaries.warnings());
        return boundaries;
    }

    private static MeshedModel generate(
            PaintedGeometry geometry, List<String> warnings, Execution execution, MemoryBudget.Use use, long memory) {
        Model model = geometry.model();
        BoundaryCheck boundaries = check(geometry, warnings);
        Waves waves = new Waves(geometry, boundaries);
        MemoryBudget budget = new MemoryBudget(geometry, waves, use, memory);
        Optional<MeshSettings.Grid> grid = model.mesh().grid();
        Mesh mesh;
        try {
            if (grid.isPresent()) {
                budget.require(grid.get());
                mesh = Mesher.grid(
                        geometry.layout(), grid.get().columns(), grid.get().rows());
            } else {
                double size = model.mesh().size().orElseGet(() -> DefaultSize.of(geometry, waves, warnings));
                budget.require(size);
                Layout layout = model.mesh().size().isPresent()
                        ? geometry.layout()
                        : geometry.layoutWith(SingularCorners.marks(geometry.layout(), boundaries, size));
                mesh = Mesher.mesh(layout, size, budget.maxTriangles(), execution::checkpoint);
            }
        } catch (GeometryException e) {
            throw geometry.explain(e);
        } catch (MeshTooLargeException e) {
            throw new ModelException(budget.outgrown());
        }
        return EdgeSelection.of(model, mesh, warnings);
    }

    private static List<Fault> gridFaults(Model model) {
        if (model.mesh().grid().isEmpty()) {
            return List.of();
        }
        Region first = model.regions().get(0);
        if (model.regions().size() > 1 || !model.tubes().isEmpty() || !(first.shape() instanceof Shape.Rectangle)) {
            return List.of(model.fault("mesh.grid", "a grid needs a model of one rectangle alone", "use mesh.size"));
        } else if (first.size().isPresent()) {
            return List.of(
                    model.fault("regions.0.size", "a size and mesh.grid exclude each other", "keep one of them"));
        }
        return List.of();
    }

    private static List<String> hiddenRegions(Geometry geometry) {
        Set<Integer> outlined = new HashSet<>();
        geometry.borders().forEach(border -> outlined.addAll(border.outlines()));
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < geometry.model().regions().size(); i++) {
            Region region = geometry.model().regions().get(i);
            if (region.material() != null && geometry.area(i) == 0) {
                warnings.add(Geometry.describe(region) + " is wholly painted over by what comes later; "
                        + (outlined.contains(i) && region.shape() != null
                                ? geometry.thinnestWall()
                                : "list the inner regions last"));
            } else if (region.material() == null && !outlined.contains(i)) {
                warnings.add(Geometry.describe(region) + " cuts no hole: it misses the model, or is painted over");
            }
        }
        return warnings;
    }
}

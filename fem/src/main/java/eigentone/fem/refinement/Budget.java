package eigentone.fem.refinement;

import eigentone.fem.meshing.Footprint;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.MeshSettings;
import eigentone.fem.text.Text;
import eigentone.mesh.generation.MeshTooLargeException;
import eigentone.mesh.generation.Refiner;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Holds refinement within the unknowns that memory and the model's limits allow. */
public final class Budget {
    /** The footprint is only an estimate. */
    private static final double USABLE_MEMORY = 0.8;
    /** Unless an accuracy is stated, a mesh grows to no more unknowns than this, or to this multiple of the first. */
    private static final double DEFAULT_UNKNOWNS = 500_000;

    private static final double DEFAULT_GROWTH = 4;
    /** A prediction from a coarse mesh is not trusted beyond this growth in one step. */
    private static final double MAX_GROWTH = 12;
    /** With less room than this, another solve is not worth its time. */
    private static final double LEAST_ROOM = 1.1;

    /** A trial is given up at this many times the triangles that should fit. */
    private static final double OVERRUN = 3;

    private static final int TRIALS = 8;

    private final Footprint footprint;
    private final MeshedModel first;
    private final long memory;
    private final double stated;
    private final boolean isStated;

    /** The budget of a refinement that starts from a mesh, in so many bytes. */
    public Budget(MeshedModel first, long memory) {
        footprint = new Footprint(first.model());
        this.first = first;
        this.memory = memory;
        MeshSettings settings = first.model().mesh();
        isStated = settings.accuracy().isPresent()
                || settings.limits().maxUnknowns() != MeshSettings.Limits.DEFAULT.maxUnknowns();
        stated = isStated
                ? settings.limits().maxUnknowns()
                : Math.max(DEFAULT_UNKNOWNS, DEFAULT_GROWTH * footprint.unknowns(first));
    }

    private double inMemory(int modes) {
        // The last step's modes, and each mode's errors by triangle, take about as much again as the new modes.
        return USABLE_MEMORY * memory / footprint.bytesWhenFull(first, (double) memory, 2.0 * modes);
    }

    /** Which limit holds, and how to lift it. */
    public String limit(int modes) {
        if (inMemory(modes) < stated) {
            return "a finer mesh would not fit in memory; ask for fewer modes or less accuracy";
        }
        return isStated
                ? "mesh.max_unknowns is " + Text.grouped((long) stated) + "; raise it"
                : "a default mesh has at most " + Text.grouped((long) stated) + " unknowns; set mesh.accuracy to go on";
    }

    /** The mesh with each triangle cut into at least so many pieces, or as near to that as fits. */
    public MeshedModel resolve(MeshedModel meshed, double[] pieces, Runnable checkpoint) {
        double needed =
                Arrays.stream(pieces).map(count -> Math.max(1, 2 * count)).sum();
        DoubleFunction<Refiner.Demand> demand = room -> (triangle, generation, centroid) ->
                Math.scalb(1.0, generation) < pieces[triangle] * Math.min(1, room / needed);
        return refine(meshed, demand, 0, Double.POSITIVE_INFINITY, checkpoint).orElse(meshed);
    }

    /**
     * The finest refinement that fits, or nothing if there is no room for one.
     *
     * @param demand what to refine, given how many triangles there is room for
     */
    public Optional<MeshedModel> refine(
            MeshedModel meshed, DoubleFunction<Refiner.Demand> demand, int modes, Runnable checkpoint) {
        return refine(meshed, demand, modes, MAX_GROWTH, checkpoint);
    }

    private Optional<MeshedModel> refine(
            MeshedModel meshed,
            DoubleFunction<Refiner.Demand> demand,
            int modes,
            double maxGrowth,
            Runnable checkpoint) {
        double limit = Math.min(stated, inMemory(modes));
        double room = limit / footprint.unknowns(meshed);
        int triangles = meshed.mesh().triangleCount();
        double growth = Math.min(room, maxGrowth);
        for (int trial = 0; trial < TRIALS && growth >= LEAST_ROOM; trial++) {
            double excess;
            try {
                MeshedModel finer = meshed.withMesh(Refiner.refine(
                        meshed.mesh(),
                        demand.apply(growth * triangles),
                        (long) (OVERRUN * room * triangles),
                        checkpoint));
                excess = footprint.unknowns(finer) / limit;
                if (excess <= 1) {
                    return Optional.of(finer);
                }
            } catch (MeshTooLargeException e) {
                excess = OVERRUN;
            }
            growth = 1 + (growth - 1) / (1.15 * excess);
        }
        return Optional.empty();
    }
}

package eigentone.fem.analysis;

import static eigentone.fem.model.Section.AXISYMMETRIC;

import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.Translation;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Response;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The loads and probes of a response, found on the mesh.
 *
 * <p>On a body of revolution, forces and probes lie in the half-plane θ = 0, and a force is expanded in the model's
 * harmonics. A wall accelerates as cos nθ, for the lowest of them. The ground drives n = 0 along the axis and n = 1
 * across it, whichever harmonics the model lists.
 */
final class Excitation {
    private record Push(Spot spot, Heading force) {}

    private record Piston(int[] edges, double acceleration) {}

    private final MeshedModel meshed;
    private final Model model;
    private final List<Push> pushes = new ArrayList<>();
    private final List<Piston> pistons = new ArrayList<>();
    private final List<Spot> probes = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private Point ground = new Point(0, 0);

    /** Throws a {@link ModelException} for all the loads and probes that miss what they need. */
    Excitation(MeshedModel meshed, Response response) {
        this.meshed = meshed;
        model = meshed.model();
        Spots spots = new Spots(meshed);
        for (int k = 0; k < response.loads().size(); k++) {
            place(response.loads().get(k), "response.loads." + k, spots);
        }
        for (int k = 0; k < response.probes().size(); k++) {
            place(response.probes().get(k), "response.probes." + k + ".at", spots);
        }
        if (!faults.isEmpty()) {
            throw new ModelException(faults);
        }
    }

    private void place(Response.Load load, String path, Spots spots) {
        if (load instanceof Response.GroundAcceleration shaking) {
            ground = ground.plus(new Point(shaking.ax(), shaking.ay()));
        } else if (load instanceof Response.Force force) {
            spots.structure(force.at())
                    .ifPresentOrElse(
                            spot -> pushes.add(new Push(spot, new Heading(force.fx(), force.fy(), 0))),
                            () -> faults.add(model.fault(
                                    path + ".at",
                                    "the force at " + show(force.at()) + " acts on no solid and no tube",
                                    "move it onto one; a fluid is driven by the acceleration of a wall")));
        } else if (load instanceof Response.WallAcceleration wall) {
            int[] edges = walls(meshed.edgesOn(wall.place()));
            pistons.add(new Piston(edges, wall.acceleration()));
            if (edges.length == 0) {
                faults.add(model.fault(
                        path,
                        "the acceleration lies on no wall of a fluid",
                        "put it on a fluid's outer edges that are not 'open'; a solid is driven by a force"));
            }
        }
    }

    private void place(Response.Probe probe, String path, Spots spots) {
        boolean pressure = probe.field() == Response.Quantity.PRESSURE;
        Optional<Spot> spot = pressure ? spots.fluid(probe.at()) : spots.anything(probe.at());
        spot.ifPresent(probes::add);
        if (spot.isEmpty()) {
            boolean inside = spots.anything(probe.at()).isPresent();
            faults.add(model.fault(
                    path,
                    "probe '" + probe.name() + "' at " + show(probe.at())
                            + (inside ? " is in no fluid, so there is no pressure" : " lies outside the model"),
                    inside ? "move it into a fluid, or read ux or uy" : "move it, and check the units"));
        }
    }

    /** Those that are outer edges of a fluid, and where the pressure is not held at zero. */
    private int[] walls(int[] edges) {
        Mesh mesh = meshed.mesh();
        BitSet excluded = new BitSet();
        meshed.tubeEdges().forEach(rim -> Arrays.stream(rim).forEach(excluded::set));
        for (int k = 0; k < model.boundaries().size(); k++) {
            if (model.boundaries().get(k).condition() == Condition.Plain.OPEN) {
                Arrays.stream(meshed.boundaryEdges().get(k)).forEach(excluded::set);
            }
        }
        return Arrays.stream(edges)
                .filter(edge -> mesh.right(edge) == Mesh.NONE && !excluded.get(edge))
                .filter(edge -> meshed.material(mesh.left(edge)).medium() == Medium.FLUID)
                .toArray();
    }

    private String show(Point point) {
        return "(" + model.units().number(point.x()) + ", " + model.units().number(point.y()) + ")";
    }

    /** In the model's order. */
    List<Spot> probes() {
        return probes;
    }

    /** The sum of the ground's accelerations. */
    Point ground() {
        return ground;
    }

    /** Those that are driven; 0 alone for a plane section. */
    SortedSet<Integer> harmonics() {
        SortedSet<Integer> driven = new TreeSet<>(pushes.isEmpty() ? List.of() : model.harmonics());
        if (ground.y() != 0) {
            driven.add(0);
        }
        if (ground.x() != 0) {
            driven.add(model.section() == AXISYMMETRIC ? 1 : 0);
        }
        if (!pistons.isEmpty() || driven.isEmpty()) {
            driven.add(Collections.min(model.harmonics()));
        }
        return driven;
    }

    /** The right sides of (Ks + s²Ms)u + Cp = f and (Kf + s²Mf)p − s²Cᵀu = g, as one vector. */
    double[] load(Section section, Space space) {
        int harmonic = section.symmetry().harmonic();
        double[] load = new double[space.size()];
        if (model.harmonics().contains(harmonic)) {
            pushes.forEach(push -> push.spot().along(space, push.force()).forEach((i, work) -> load[i] += work));
        }
        if (harmonic == Collections.min(model.harmonics())) {
            SideAssembler sides = new SideAssembler(space);
            for (Piston piston : pistons) {
                for (int edge : piston.edges()) {
                    sides.load(Side.left(section.mesh(), edge), (nx, ny) -> piston.acceleration(), load);
                }
            }
        }
        if (ground.length() > 0) {
            Translation translation = new Translation(section, space);
            for (int axis : Translation.axes(section.symmetry())) {
                Columns.add(axis == 0 ? -ground.x() : -ground.y(), translation.momentum(axis), load);
            }
        }
        return load;
    }
}

package eigentone.samples.campaign;

import eigentone.fem.model.Condition;
import eigentone.fem.model.Material;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What a trial holds, read off its mesh and its results wherever they show it. */
final class Features {
    private Features() {}

    /** Every feature's name, in the same order for all trials, and whether this one has it. */
    static Map<String, Boolean> of(Trial trial) {
        List<Result> results = trial.results();
        Result last = results.get(results.size() - 1);
        Model model = last.meshed().model();
        Mesh mesh = last.meshed().mesh();
        Kind kind = trial.drawn().kind();
        Map<String, Boolean> has = new LinkedHashMap<>();
        has.put("an angle below 1 degree", mesh.minAngleDegrees() < 1);
        has.put(
                "parts that touch in a point",
                IntStream.range(0, mesh.vertexCount())
                                .mapToObj(mesh::point)
                                .distinct()
                                .count()
                        < mesh.vertexCount());
        has.put("a tangent hole or inclusion", trial.drawn().tangent());
        has.put("several bodies", !isConnected(mesh));
        has.put("below 0.1 mm", trial.drawn().length() < 1e-4);
        has.put("above 100 m", trial.drawn().length() > 100);
        has.put("moduli 1e6 apart", contrast(model, Features::modulus) > 1e6);
        has.put("densities 1e3 apart", contrast(model, Material::density) > 1e3);
        has.put(
                "fluid and solid",
                model.materials().stream().map(Material::medium).distinct().count() > 1);
        has.put("tubes", !model.tubes().isEmpty());
        has.put("a free surface", anyBoundary(model, condition -> condition == Condition.Plain.FREE_SURFACE));
        has.put("springs", anyBoundary(model, Condition.Spring.class::isInstance));
        has.put(
                "rigid-body modes",
                results.stream()
                        .flatMap(result -> result.modes().stream())
                        .anyMatch(mode -> mode.kind() == ModeKind.RIGID_BODY));
        has.put("axisymmetric", model.section() == Section.AXISYMMETRIC);
        has.put("linear elements", !kind.inDisplacement() && model.mesh().order() == 1);
        has.put("quadratic elements", model.mesh().order() == 2);
        has.put("undamped, in the displacement", kind == Kind.FLUX);
        has.put("absorbing walls, in the pressure", kind == Kind.LINED && model.hasDampingWall());
        has.put("absorbing walls, in the displacement", kind == Kind.LINED_FLUX && model.hasDampingWall());
        has.put(
                "relaxation",
                model.materials().stream()
                        .anyMatch(material -> material instanceof Material.Solid solid
                                && solid.relaxation().isPresent()));
        has.put("a loss factor", model.materials().stream().anyMatch(material -> material.lossFactor() > 0));
        has.put("rotation", model.rotation().isPresent());
        has.put("a band", model.modes() instanceof ModeRequest.Range);
        has.put("a target", model.modes() instanceof ModeRequest.Near);
        return has;
    }

    private static boolean anyBoundary(Model model, Predicate<Condition> test) {
        return model.boundaries().stream().anyMatch(boundary -> test.test(boundary.condition()));
    }

    private static double modulus(Material material) {
        return material instanceof Material.Fluid fluid
                ? fluid.density() * fluid.soundSpeed() * fluid.soundSpeed()
                : ((Material.Solid) material).young();
    }

    private static double contrast(Model model, ToDoubleFunction<Material> property) {
        DoubleSummaryStatistics range =
                model.materials().stream().mapToDouble(property).summaryStatistics();
        return range.getMax() / range.getMin();
    }

    private static boolean isConnected(Mesh mesh) {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(0));
        while (!open.isEmpty()) {
            int triangle = open.pop();
            if (triangle != Mesh.NONE && !reached.get(triangle)) {
                reached.set(triangle);
                IntStream.range(0, 3).forEach(side -> open.push(mesh.neighbor(triangle, side)));
            }
        }
        return reached.cardinality() == mesh.triangleCount();
    }
}

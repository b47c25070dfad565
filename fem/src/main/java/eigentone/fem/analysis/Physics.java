package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.system.Medium;
import eigentone.assembly.system.SystemAssembler;
import eigentone.assembly.system.VibrationSystem;
import eigentone.assembly.system.Wall;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Material;
import eigentone.fem.model.Model;
import eigentone.fem.model.Tube;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a model's materials and conditions in the assembler's terms. */
final class Physics {
    private Physics() {}

    static VibrationSystem assemble(MeshedModel meshed, Runnable checkpoint) {
        Model model = meshed.model();
        Medium[] media = new Medium[model.regions().size()];
        for (int layer = 0; layer < media.length; layer++) {
            Material material = model.regions().get(layer).material();
            if (material != null) {
                media[layer] = medium(material, model);
            }
        }
        List<Wall> walls = new ArrayList<>();
        for (int k = 0; k < model.boundaries().size(); k++) {
            wall(model.boundaries().get(k).condition(), meshed.boundaryEdges().get(k), model)
                    .ifPresent(walls::add);
        }
        for (int k = 0; k < model.tubes().size(); k++) {
            Tube tube = model.tubes().get(k);
            walls.add(new Wall.Tube(meshed.tubeEdges().get(k), tube.mass(), tube.stiffness()));
        }
        Lagrange element = model.mesh().order() == 1 ? Lagrange.P1 : Lagrange.P2;
        return SystemAssembler.assemble(meshed.mesh(), element, layer -> media[layer], walls, checkpoint);
    }

    private static Medium medium(Material material, Model model) {
        if (material instanceof Material.Fluid fluid) {
            return new Medium.Fluid(fluid.density(), fluid.soundSpeed());
        }
        Material.Solid solid = (Material.Solid) material;
        return switch (model.section()) {
            case PLANE_STRAIN -> Medium.Solid.planeStrain(solid.young(), solid.poisson(), solid.density());
            case PLANE_STRESS -> Medium.Solid.planeStress(solid.young(), solid.poisson(), solid.density());
        };
    }

    /** The natural conditions need no term. */
    private static Optional<Wall> wall(Condition condition, int[] edges, Model model) {
        if (condition instanceof Condition.Spring spring) {
            return Optional.of(new Wall.Spring(edges, spring.stiffness()));
        }
        return switch ((Condition.Plain) condition) {
            case FREE, RIGID -> Optional.empty();
            case CLAMPED, OPEN -> Optional.of(new Wall.Fixed(edges));
            case ROLLER -> Optional.of(new Wall.Roller(edges));
            case FREE_SURFACE -> Optional.of(new Wall.FreeSurface(edges, model.gravity()));
        };
    }
}

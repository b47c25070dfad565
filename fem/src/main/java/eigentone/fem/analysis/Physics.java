package eigentone.fem.analysis;

import static eigentone.fem.model.Section.AXISYMMETRIC;

import eigentone.assembly.space.Symmetry;
import eigentone.assembly.system.Medium;
import eigentone.assembly.system.Moduli;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.Wall;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Revolution;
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

    /** A plane section, or the first harmonic that is wanted of a body of revolution. */
    static Section section(MeshedModel meshed) {
        return section(meshed, meshed.model().harmonics().get(0));
    }

    static Section section(MeshedModel meshed, int harmonic) {
        Model model = meshed.model();
        Symmetry symmetry = model.section() == AXISYMMETRIC
                ? new Symmetry(true, harmonic, Revolution.axisRadius(meshed.mesh()))
                : Symmetry.PLANE;
        List<Wall> walls = new ArrayList<>();
        for (int k = 0; k < model.boundaries().size(); k++) {
            wall(model.boundaries().get(k).condition(), meshed.boundaryEdges().get(k), model)
                    .ifPresent(walls::add);
        }
        for (int k = 0; k < model.tubes().size(); k++) {
            Tube tube = model.tubes().get(k);
            walls.add(new Wall.Tube(meshed.tubeEdges().get(k), tube.mass(), tube.stiffness()));
        }
        return new Section(meshed.mesh(), symmetry, layer -> medium(meshed.layerMaterial(layer), model), walls);
    }

    private static Medium medium(Material material, Model model) {
        if (material instanceof Material.Fluid fluid) {
            return new Medium.Fluid(fluid.density(), fluid.soundSpeed(), fluid.lossFactor());
        }
        Material.Solid solid = (Material.Solid) material;
        Optional<Medium.Relaxation> relaxation = solid.relaxation()
                .map(part -> new Medium.Relaxation(moduli(part.young(), part.poisson(), model), part.time()));
        return new Medium.Solid(
                moduli(solid.young(), solid.poisson(), model), solid.density(), solid.lossFactor(), relaxation);
    }

    private static Moduli moduli(double young, double poisson, Model model) {
        return switch (model.section()) {
            case PLANE_STRAIN, AXISYMMETRIC -> Moduli.planeStrain(young, poisson);
            case PLANE_STRESS -> Moduli.planeStress(young, poisson);
        };
    }

    /** The natural conditions need no term. */
    private static Optional<Wall> wall(Condition condition, int[] edges, Model model) {
        if (condition instanceof Condition.Spring spring) {
            return Optional.of(new Wall.Spring(edges, spring.stiffness()));
        }
        if (condition instanceof Condition.Absorbing lining) {
            return Optional.of(new Wall.Absorbing(edges, lining.alpha(), lining.beta()));
        }
        return switch ((Condition.Plain) condition) {
            case FREE, RIGID -> Optional.empty();
            case CLAMPED, OPEN -> Optional.of(new Wall.Fixed(edges));
            case ROLLER -> Optional.of(new Wall.Roller(edges));
            case FREE_SURFACE -> Optional.of(new Wall.FreeSurface(edges, model.gravity()));
        };
    }
}

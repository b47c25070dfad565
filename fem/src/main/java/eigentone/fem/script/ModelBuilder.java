package eigentone.fem.script;

import eigentone.fem.model.Condition;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.reader.ModelReader;
import java.util.Arrays;
import java.util.List;

/**
 * Builds a model step by step. It writes a model file and reads that, so the model passes the same checks, and
 * {@link #toYaml} gives a file for the command line or the window. Lengths are in metres unless {@link #units} says
 * otherwise; all else is SI.
 *
 * <pre>{@code
 * Model model = new ModelBuilder()
 *         .region("box", "steel", Outline.rectangle(-0.1, -0.1, 1.1, 1.1))
 *         .region("filling", "water", Outline.rectangle(0, 0, 1, 1))
 *         .boundary("base", Condition.Plain.CLAMPED, -0.1, -0.1, 1.1, -0.1)
 *         .lowest(6)
 *         .build();
 * }</pre>
 */
public final class ModelBuilder {

    private final Tree root = Tree.of("format", 1);

    public ModelBuilder title(String title) {
        return set("title", title);
    }

    public ModelBuilder units(LengthUnit units) {
        return set("units", units.symbol());
    }

    public ModelBuilder section(Section section) {
        return set("section", section.label());
    }

    /** Defines a fluid. Those of the library, such as {@code water}, need no definition. */
    public ModelBuilder fluid(String name, double density, double soundSpeed) {
        root.child("materials").put(name, Tree.of("density", density, "sound_speed", soundSpeed));
        return this;
    }

    /** Defines a solid. Those of the library, such as {@code steel}, need no definition. */
    public ModelBuilder solid(String name, double young, double poisson, double density) {
        root.child("materials").put(name, Tree.of("young", young, "poisson", poisson, "density", density));
        return this;
    }

    /** Paints a region over the earlier ones. Where a fluid touches a solid they are coupled. */
    public ModelBuilder region(String name, String material, Outline outline) {
        root.append("regions", Tree.of("name", name, "material", material, outline.key(), outline.value()));
        return this;
    }

    /** Cuts a hole in the earlier regions. */
    public ModelBuilder hole(String name, Outline outline) {
        return region(name, "void", outline);
    }

    /** A rigid tube on springs in the fluid; its mass and stiffness are per metre of its length. */
    public ModelBuilder tube(Outline outline, double mass, double stiffness) {
        root.append("tubes", Tree.of(outline.key(), outline.value(), "mass", mass, "stiffness", stiffness));
        return this;
    }

    /** A condition on the outer edges that lie on a straight line. */
    public ModelBuilder boundary(String name, Condition condition, double x0, double y0, double x1, double y1) {
        return boundary(name, condition, "segment", List.of(List.of(x0, y0), List.of(x1, y1)));
    }

    /** A condition on the outer edges that lie on a region's outline. */
    public ModelBuilder boundary(String name, Condition condition, String region) {
        return boundary(name, condition, "outline", region);
    }

    /** An even mesh of this mean edge length. Without it, the mesh is refined to an accuracy. */
    public ModelBuilder meshSize(double size) {
        return set("mesh.size", size);
    }

    /** Refines the mesh until every frequency's estimated relative error is below this. */
    public ModelBuilder accuracy(double relativeError) {
        return set("mesh.accuracy", relativeError);
    }

    /** Asks for the lowest modes, those at 0 Hz included. */
    public ModelBuilder lowest(int count) {
        return request().set("modes.count", count);
    }

    /** Asks for all modes in a band. */
    public ModelBuilder band(double lowHz, double highHz) {
        return request().set("modes.range_hz", List.of(lowHz, highHz));
    }

    /** Asks for the modes closest to a frequency. */
    public ModelBuilder near(double frequencyHz, int count) {
        return lowest(count).set("modes.near_hz", frequencyHz);
    }

    /** The circumferential orders of a body of revolution. */
    public ModelBuilder harmonics(int... orders) {
        return set("modes.harmonics", Arrays.stream(orders).boxed().toList());
    }

    public ModelBuilder method(SolverSettings.Method method) {
        return set("solver.method", method.label());
    }

    /**
     * Sets any key of the model file, such as {@code rotation.rpm} or {@code materials.rubber.loss_factor}.
     *
     * @param path keys joined by dots; it does not lead into lists
     * @param value a number, a boolean, a text such as an expression, or a list or map of these
     */
    public ModelBuilder set(String path, Object value) {
        List<String> keys = List.of(path.split("\\.", -1));
        Tree parent = root;
        for (String key : keys.subList(0, keys.size() - 1)) {
            parent = parent.child(key);
        }
        parent.put(keys.get(keys.size() - 1), value);
        return this;
    }

    /** The text of the model file. */
    public String toYaml() {
        return root.toYaml();
    }

    /**
     * The model as it stands; the builder may go on.
     *
     * @throws eigentone.fem.model.ModelException with all its faults, whose lines are those of {@link #toYaml}
     */
    public Model build() {
        return ModelReader.parse(toYaml(), "model");
    }

    private ModelBuilder request() {
        List.of("count", "range_hz", "near_hz").forEach(root.child("modes")::remove);
        return this;
    }

    private ModelBuilder boundary(String name, Condition condition, String placeKey, Object place) {
        Tree boundary = Tree.of("name", name, "type", condition.label(), placeKey, place);
        if (condition instanceof Condition.Spring spring) {
            boundary.put("stiffness", spring.stiffness());
        } else if (condition instanceof Condition.Absorbing lining) {
            boundary.put("alpha", lining.alpha());
            boundary.put("beta", lining.beta());
        }
        root.append("boundaries", boundary);
        return this;
    }
}

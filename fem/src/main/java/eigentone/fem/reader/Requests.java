package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.SolverSettings;
import java.util.List;

/**
 * The sections {@code modes} and {@code solver} without a model, for matrices that come from elsewhere.
 *
 * @param modes which modes to find
 * @param maxDampingRatio modes that are damped more are not wanted
 * @param solver how to find them
 */
public record Requests(ModeRequest modes, double maxDampingRatio, SolverSettings solver) {

    /**
     * From assignments such as {@code modes.count=5}.
     *
     * @throws ModelException with all their faults
     */
    public static Requests read(List<String> assignments) {
        Findings findings = new Findings();
        Node document = Overrides.apply(new Node.Mapping(Location.of(""), List.of()), assignments, findings);
        Keys keys = Field.root(document, findings).keys(List.of("modes", "solver"));
        Numbers numbers = new Numbers(Parameters.read(keys.get("parameters"), LengthUnit.METRE));
        SettingsReader settings = new SettingsReader(numbers);
        Keys modes = keys.get("modes").keys(SettingsReader.MODE_KEYS);
        modes.refuse("harmonics", "matrices have no harmonics", "remove them");
        Requests requests = new Requests(
                settings.modes(modes),
                settings.maxDampingRatio(modes),
                new SolverReader(numbers).read(keys.get("solver")));
        findings.throwIfAny();
        return requests;
    }
}

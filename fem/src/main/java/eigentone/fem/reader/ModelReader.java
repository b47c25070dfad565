package eigentone.fem.reader;

import eigentone.fem.model.Compatibility;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Location;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Section;
import eigentone.fem.model.SourceMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a model from YAML or JSON. Every method throws one {@link ModelException} with all the faults it finds. */
public final class ModelReader {
    private static final int FORMAT = 1;
    static final List<String> KEYS = List.of(
            "format",
            "title",
            "parameters",
            "units",
            "section",
            "materials",
            "regions",
            "tubes",
            "boundaries",
            "gravity",
            "rotation",
            "formulation",
            "mesh",
            "modes",
            "solver",
            "superelement",
            "response");

    private ModelReader() {}

    /** The model in a file, after assignments such as {@code mesh.size=0.01}. */
    public static Model read(Path file, String... assignments) {
        return read(ModelText.read(file), assignments);
    }

    /**
     * The model in a text, after assignments such as {@code mesh.size=0.01}; faults are located in {@code name}, and
     * relative paths start beside it.
     */
    public static Model parse(String text, String name, String... assignments) {
        return read(new ModelText(name, text, List.of()), assignments);
    }

    /** The model in a decoded file, after assignments such as {@code mesh.size=0.01}. */
    public static Model read(ModelText text, String... assignments) {
        return read(text, new DrawingFiles(), assignments);
    }

    /** The same for a model that is read again and again: {@code drawings} keeps what its DXF files hold. */
    public static Model read(ModelText text, DrawingFiles drawings, String... assignments) {
        return read(text, new Findings(text.folder(), name -> true), drawings, assignments);
    }

    private static Model read(ModelText text, Findings findings, DrawingFiles drawings, String... assignments) {
        Node document = YamlSyntax.parseFile(text.content(), text.name());
        if (!(document instanceof Node.Mapping)) {
            throw new ModelException(new Fault(
                    Location.of(text.name()),
                    "",
                    document instanceof Node.Empty ? "the file is empty" : "this is not a model",
                    "a model is YAML or JSON with the keys format and regions"));
        }
        Node changed = Overrides.apply(document, List.of(assignments), findings);
        requireKnownFormat(changed);
        Model model = build(Field.root(changed, findings), findings, text, drawings, List.of(assignments));
        findings.throwIfAny();
        Compatibility.require(model);
        return model;
    }

    /** Reads a model that came with some files, and may name no others. */
    static Model readConfined(ModelText text, Set<String> files) {
        return read(text, new Findings(text.folder(), files::contains), new DrawingFiles());
    }

    /** A model that was read from a text, read again after further assignments. */
    public static Model change(Model model, String... assignments) {
        SourceMap source = model.source();
        return parse(
                source.text(),
                source.file(),
                Stream.concat(source.assignments().stream(), Stream.of(assignments))
                        .toArray(String[]::new));
    }

    /** Nothing else can be judged in a format that is not known, so this fault is reported alone. */
    private static void requireKnownFormat(Node document) {
        Field format = Field.root(document, new Findings()).entries().get("format");
        if (format == null || format.peek().matches(FORMAT + "(\\.0*)?")) {
            return;
        }
        boolean newer = format.peek().matches("[1-9]\\d*(\\.\\d+)?");
        throw new ModelException(format.describeFault(
                newer ? "format " + format.peek() + " is newer than this version reads" : "this is not a known format",
                (newer ? "update Eigentone, or " : "") + "write format: " + FORMAT));
    }

    private static Model build(
            Field root, Findings findings, ModelText text, DrawingFiles drawings, List<String> assignments) {
        Keys keys = root.keys(KEYS);
        LengthUnit units = keys.get("units")
                .choice(List.of(LengthUnit.values()), LengthUnit::symbol)
                .orElse(LengthUnit.METRE);
        Section section = keys.get("section")
                .choice(List.of(Section.values()), Section::label)
                .orElse(Section.PLANE_STRAIN);
        Formulation formulation = keys.get("formulation")
                .choice(List.of(Formulation.values()), Formulation::label)
                .orElse(Formulation.PRESSURE);

        Parameters parameters = Parameters.read(keys.get("parameters"), units);
        Numbers numbers = new Numbers(parameters);
        MaterialReader materials = new MaterialReader(keys.get("materials"), numbers, section);
        Field regions = keys.require("regions", "[{name: room, material: air, rectangle: [[0, 0], [4, 3]]}]");
        Keys mesh = keys.get("mesh").keys(MeshReader.KEYS);
        PartsReader parts = new PartsReader(numbers, mesh.has("file"), drawings);
        SettingsReader settings = new SettingsReader(numbers);
        Keys modes = keys.get("modes").keys(SettingsReader.MODE_KEYS);
        return new Model(
                keys.get("title").scalar("text").orElse(""),
                units,
                section,
                parts.regions(regions, materials),
                parts.tubes(keys.get("tubes")),
                parts.boundaries(keys.get("boundaries")),
                keys.has("gravity") ? numbers.positive(keys.get("gravity"), "m/s^2") : Model.DEFAULT_GRAVITY,
                settings.rotation(keys.get("rotation")),
                formulation,
                new MeshReader(numbers).read(mesh, formulation),
                settings.modes(modes),
                settings.harmonics(modes, section),
                settings.maxDampingRatio(modes),
                new SolverReader(numbers).read(keys.get("solver")),
                SuperelementReader.read(keys.get("superelement"), numbers),
                ResponseReader.read(keys.get("response"), numbers, parts),
                findings.sourceMap(text, assignments, parameters.texts()));
    }
}

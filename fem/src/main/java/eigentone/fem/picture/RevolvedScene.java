package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mode on its body of revolution, in parallel projection, with a sector cut away. Both cuts lie where cos nθ is ±1,
 * so that they show the section's fields in full.
 */
public final class RevolvedScene implements Scene {
    private static final double USUAL_TILT = Math.toRadians(24);
    private static final double USUAL_TURN = Math.toRadians(-14);
    /** A finer mesh's cuts are drawn through the triangles' corners alone. */
    private static final int MAX_SPLIT_TRIANGLES = 12_000;

    /**
     * What does not depend on the point of view; a cut is triangles of nodes, which with the outlines use the {@code
     * cutNodes}.
     */
    record Body(
            ModeScene section, List<Profile> profiles, int[] fluidCut, int[] solidCut, int[] cutNodes, double sweep) {}

    private final Body body;
    private final double turn;
    private final double tilt;

    /** Seen from above, looking into the gap. */
    public RevolvedScene(ModeScene section) {
        this(body(section), USUAL_TURN, USUAL_TILT);
    }

    private RevolvedScene(Body body, double turn, double tilt) {
        this.body = body;
        this.turn = turn;
        this.tilt = tilt;
    }

    private static Body body(ModeScene section) {
        MeshFigure figure = section.figure();
        int[] fluid = cut(figure, false);
        int[] solid = cut(figure, true);
        BitSet used = new BitSet();
        IntStream.concat(IntStream.of(fluid), IntStream.of(solid)).forEach(used::set);
        int[] nodes = IntStream.range(0, figure.nodeCount())
                .filter(node -> used.get(node) || figure.isOnOutline(node))
                .toArray();
        return new Body(section, Profile.of(figure), fluid, solid, nodes, sweep(section.harmonic()));
    }

    /** The largest multiple of π/n up to three quarters of the circle. */
    private static double sweep(int n) {
        return n == 0 ? 1.5 * Math.PI : Math.floor(1.5 * n) * Math.PI / n;
    }

    private static int[] cut(MeshFigure figure, boolean solid) {
        int count = figure.mesh().triangleCount();
        int[] pattern =
                count > MAX_SPLIT_TRIANGLES ? new int[] {0, 1, 2} : new int[] {0, 3, 5, 3, 1, 4, 5, 4, 2, 3, 4, 5};
        return IntStream.range(0, count)
                .filter(t -> figure.isSolid(t) == solid)
                .flatMap(t -> IntStream.of(pattern).map(k -> figure.node(6 * t + k)))
                .toArray();
    }

    /** Turned further about its axis, and tilted further towards the viewer, both in radians. */
    public RevolvedScene turned(double about, double towards) {
        return new RevolvedScene(body, turn + about, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, tilt + towards)));
    }

    /** From the point of view of another. */
    public RevolvedScene seenAs(RevolvedScene other) {
        return new RevolvedScene(body, other.turn, other.tilt);
    }

    @Override
    public Box bounds() {
        Box field = body.section().figure().field();
        double radius = 1.04 * field.maxX();
        double height = field.height() / 2 * Math.cos(tilt) + radius * Math.abs(Math.sin(tilt));
        return new Box(-radius, -height, radius, height);
    }

    @Override
    public void paint(Surface surface, Look look, double phase) {
        new RevolvedFrame(body, turn, tilt, surface, look, phase).paint();
    }

    @Override
    public List<ColorBar> legend(Look look) {
        return body.section().legend(look);
    }
}

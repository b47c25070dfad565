package eigentone.gui.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.gui.tool.Toolbox.Kind;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import org.junit.jupiter.api.Test;

/** Selecting, and what can be done to the selection. */
class SelectToolTest extends BoardFixture {
    private static final String PLATE = """
            parameters: {r: 1}
            regions:
              - {name: plate, material: steel, circle: {center: [0, 0], radius: 2}}
              - {name: slot, material: void, rectangle: [[r, -0.1], [r + 0.5, 0.1]]}
            boundaries:
              - {name: bolt, type: clamped, outline: slot}
            """;

    @Test
    void clicksAndBandsSelect() {
        load(BOX);
        click(0.5, 0.5);
        shiftClick(-0.06, 0.5);
        assertThat(document.selection()).containsExactly("regions.1", "regions.0");
        shiftClick(0.5, 0.5);
        assertThat(document.selection()).containsExactly("regions.0");
        click(2, 2);
        assertThat(document.selection()).isEmpty();
        drag(-0.5, -0.05, 1.5, 1.05);
        assertThat(document.selection()).containsExactly("regions.1");
        click(0.3, -0.125);
        assertThat(document.selection()).containsExactly("boundaries.0");
        click(0.3, -0.125);
        assertThat(document.selection()).containsExactly("regions.0");
    }

    @Test
    void aMoveKeepsExpressionsAndCommentsTakesBoundariesAlongAndIsOneStep() {
        load(BOX);
        commands.selectAll();
        drag(0.5, 0.5, 0.8, 0.5);
        assertThat(document.yaml().source())
                .contains(
                        "[[-wall + 0.3, -wall], [1.3 + wall, 1 + wall]]} # the vessel",
                        "[[0.3, 0], [1.3, 1]]",
                        "segment: [[-wall + 0.3, -wall], [1.3 + wall, -wall]]");
        assertThat(notice()).contains("“-wall” becomes “-wall + 0.3”");
        assertSound();
        assertThat(toolbox.type("-0.3, 0")).isEmpty();
        assertThat(document.yaml().source()).isEqualTo(BOX);
        document.undo();
        document.undo();
        assertThat(document.yaml().source()).isEqualTo(BOX);
        assertThat(document.undoLabelProperty().get()).isEmpty();
    }

    @Test
    void escapeEndsADragWithoutATrace() {
        load(BOX);
        toolbox.tool().press(Pointer.at(0.5, 0.5));
        toolbox.tool().drag(Pointer.at(0.7, 0.5));
        toolbox.escape();
        toolbox.tool().drag(Pointer.at(0.8, 0.5));
        toolbox.tool().release(Pointer.at(0.8, 0.5), true);
        assertThat(document.yaml().source()).isEqualTo(BOX);
    }

    @Test
    void handlesReshapeAndSegmentsFollowTheirSides() {
        load(BOX);
        document.select("regions.0");
        drag(1.125, -0.125, 1.3, -0.25);
        assertThat(at("regions.0.rectangle")).isEqualTo("[[-wall, -wall - 0.125], [1.175 + wall, 1 + wall]]");
        assertThat(at("boundaries.0.segment")).isEqualTo("[[-wall, -wall - 0.125], [1.175 + wall, -wall - 0.125]]");
        document.select("regions.1");
        drag(0.5, 1, 0.6, 1.12);
        assertThat(at("regions.1.rectangle")).isEqualTo("[[0, 0], [1, 1 + wall]]");
        assertSound();
    }

    @Test
    void aPolygonsSidesAreSplitBentAndStraightened() {
        load("regions: [{material: air, polygon: [[0, 0], [1, 0], [0, 1]]}]");
        commands.offersAt(new Point(0.5, 0.001)).get(1).job().run();
        assertThat(at("regions.0.polygon")).isEqualTo("[[0, 0], {via=[0.5, -0.25]}, [1, 0], [0, 1]]");
        commands.offersAt(new Point(0.001, 0.4)).get(0).job().run();
        commands.offersAt(new Point(0.5, -0.25)).get(1).job().run();
        commands.offersAt(new Point(0, 0)).get(0).job().run();
        assertThat(at("regions.0.polygon")).isEqualTo("[[1, 0], [0, 1], [0, 0.4]]");
    }

    @Test
    void aRingTurnsItsCopiesWithTheirConditionsAndStillFollowsTheParameters() {
        load(PLATE);
        document.select("regions.1");
        toolbox.choose(Kind.RING);
        set("count", "3");
        toolbox.tool().confirm();
        assertThat(at("boundaries.2")).isEqualTo("{name=bolt-3, type=clamped, outline=slot-3}");
        assertThat(document.selection()).containsExactly("regions.2", "regions.3");
        assertSound();

        document.edit("Change", yaml -> yaml.set("parameters.r", 0.5));
        Shape.Polygon turned = (Shape.Polygon)
                document.revision().model().orElseThrow().regions().get(2).shape();
        Point corner = turned.sides().get(0).start();
        assertThat(corner.length()).isCloseTo(Math.hypot(0.5, 0.1), within(1e-11));
        assertThat(new Point(0.5, -0.1).angleTo(corner)).isCloseTo(2 * Math.PI / 3, within(1e-11));
    }

    @Test
    void aMirrorCopiesOrReplaces() {
        load(PLATE);
        document.select("regions.1");
        toolbox.choose(Kind.MIRROR);
        toolbox.tool().confirm();
        assertThat(at("regions.2.rectangle")).isEqualTo("[[-r, -0.1], [-r - 0.5, 0.1]]");
        toolbox.choose(Kind.MIRROR);
        set("line", "Horizontal");
        set("at", "r/4");
        set("result", "Replace");
        toolbox.tool().confirm();
        assertThat(at("regions.2.rectangle")).isEqualTo("[[-r, 0.1 + 2*r/4], [-r - 0.5, -0.1 + 2*r/4]]");
        assertSound();
    }

    @Test
    void aGridIsStaggeredAndRefusesNonsense() {
        load(BOX + "tubes: [{circle: {center: [0.2, 0.2], radius: 0.05}, mass: 3, stiffness: 1e6}]\n");
        document.select("tubes.0");
        toolbox.choose(Kind.GRID);
        set("pitch-x", "2*wall");
        set("layout", "Staggered");
        set("rows", "1e6");
        toolbox.tool().confirm();
        assertThat(notice()).contains("Rows must be");
        set("rows", "2");
        toolbox.tool().confirm();
        assertThat(at("tubes.5"))
                .isEqualTo("{circle={center=[0.2 + 5*wall, 0.35], radius=0.05}, mass=3, stiffness=1e6}");
        assertSound();
    }

    @Test
    void theOrderChangesAndDeletingTakesAPartsConditionsAlong() {
        load(BOX);
        document.select("regions.1");
        assertThat(commands.canReorder(1)).isFalse();
        commands.reorder(-1);
        assertThat(at("regions.0.name")).isEqualTo("filling");
        settle();
        assertThat(document.problems()).singleElement().matches(problem -> problem.concerns("regions.0"));
        document.select("regions.1");
        commands.delete();
        assertThat(at("boundaries")).isEmpty();
        assertSound();
        commands.selectAll();
        commands.duplicate();
        assertThat(at("regions.1")).isEqualTo("{name=filling-2, material=water, rectangle=[[0.1, -0.1], [1.1, 0.9]]}");
    }

    @Test
    void aFaultyModelIsStillShownAndCanBeMendedByDragging() {
        load("regions: [{material: stel, polygon: [[0, 0], [1, 0], [0, 1], [0.8, 0.8]]}, {material: air, circle: 3}]");
        assertThat(board.plan().invalid()).hasSize(1);
        document.select("regions.0");
        drag(0.8, 0.8, -0.2, 0.5);
        assertThat(board.plan().invalid()).isEmpty();
        document.editSource("regions: [", null);
        assertThat(board.plan().edges()).hasSize(4);
        assertThat(commands.nudge(1, 0)).isFalse();
    }
}

package eigentone.gui.tool;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.document.Document;
import eigentone.gui.sketch.Edge;
import eigentone.gui.tool.Toolbox.Kind;
import eigentone.mesh.geometry.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Drawing, by pointer and by typing. */
class ShapeToolTest extends BoardFixture {
    @Test
    void materialsAlternateInwardsAndTheInterfaceShowsBeforeTheButtonIsUp() {
        load(Document.BLANK);
        drag(1.004, 0.99, 0.01, -0.004);
        toolbox.choose(Kind.RECTANGLE);
        click(0.1, 0.1);
        toolbox.tool().move(Pointer.at(0.9, 0.9));
        assertThat(toolbox.tool().draft().orElseThrow().edges())
                .filteredOn(edge -> edge.role() == Edge.Role.COUPLED)
                .hasSize(4);
        click(0.9, 0.9);
        toolbox.choose(Kind.CIRCLE);
        drag(0.5, 0.5, 0.64, 0.64);

        assertThat(at("regions"))
                .isEqualTo("[{name=steel, material=steel, rectangle=[[0, 0], [1, 1]]},"
                        + " {name=water, material=water, rectangle=[[0.1, 0.1], [0.9, 0.9]]},"
                        + " {name=steel-2, material=steel, circle={center=[0.5, 0.5], radius=0.2}}]");
        assertThat(toolbox.kind()).isEqualTo(Kind.SELECT);
        assertSound();
        document.undo();
        assertThat(board.sketch().parts()).hasSize(2);
    }

    @Test
    void aRegionDrawnRoundAnotherGoesBelowItAndOutlinesKeepTheirRegions() {
        load("regions: [{material: water, circle: {center: [0, 0], radius: 1}}]\n"
                + "boundaries: [{type: open, outline: region-0}]");
        type(Kind.RECTANGLE, "-2, -2; @4, 2 + 1");
        assertThat(at("regions.0.rectangle")).isEqualTo("[[-2, -2], [2, 1]]");
        assertThat(at("regions.1.name")).isEqualTo("region-0");
        assertThat(notice()).contains("below");
    }

    @Test
    void snappingTakesAVertexsExpressionsAndAltDoesNotSnap() {
        load(BOX);
        toolbox.choose(Kind.RECTANGLE);
        drag(1.13, 1.12, 1.4, -0.12);
        assertThat(at("regions.2.rectangle")).isEqualTo("[[1 + wall, -wall], [1.4, 1 + wall]]");
        assertThat(at("regions.2.material")).isEqualTo("steel");
        assertThat(board.snap(new Pointer(new Point(1.1312, 1.1188), false, true, 1), List.of())
                        .point())
                .isEqualTo(new Point(1.131, 1.119));
    }

    @Test
    void aPolygonTakesArcsStepsBackAndClosesAtItsStart() {
        load(Document.BLANK);
        toolbox.choose(Kind.POLYGON);
        click(0, 0);
        click(1, 0);
        click(1.5, 0.9);
        assertThat(toolbox.tool().back()).isTrue();
        toolbox.tool().toggleArc();
        click(1.2, 0.5);
        assertThat(toolbox.type("1, 1; @1 < 180")).isEmpty();
        click(0.01, 0.01);
        assertThat(at("regions.0.polygon")).isEqualTo("[[0, 0], [1, 0], {via=[1.2, 0.5]}, [1, 1], [0, 1]]");
        assertSound();
    }

    @Test
    void holesAndTubesTakeAnyShapeAndTypedExpressions() {
        load(BOX);
        type(Kind.TUBE, "0.3, max(0.1, 0.5); wall");
        toolbox.choose(Kind.HOLE);
        set("shape", "Ellipse");
        assertThat(toolbox.type("0.7, 0.5; 10 cm, 2*wall")).isEmpty();
        assertThat(at("tubes.0.circle")).isEqualTo("{center=[0.3, max(0.1, 0.5)], radius=wall}");
        assertThat(at("regions.2"))
                .isEqualTo("{name=hole, material=void, ellipse={center=[0.7, 0.5], semi_axes=[10 cm, 2*wall]}}");
        assertThat(edges(Edge.Role.TUBE)).hasSize(1);
        assertSound();
    }

    @Test
    void whatCannotBeUsedStaysInTheBoxWithItsReason() {
        load(BOX);
        toolbox.choose(Kind.RECTANGLE);
        assertThat(toolbox.type("0, 0; 1, wal; 3")).isEqualTo("1, wal; 3");
        assertThat(notice()).contains("“wal”");
        assertThat(toolbox.type("0,5, 1,5")).isNotEmpty();
        assertThat(toolbox.type("0, 2")).isNotEmpty();
        assertThat(notice()).contains("no area");
        assertThat(document.yaml().source()).isEqualTo(BOX);
        assertThat(toolbox.escape()).isTrue();
        assertThat(toolbox.kind()).isEqualTo(Kind.RECTANGLE);
        assertThat(toolbox.escape()).isTrue();
        assertThat(toolbox.escape()).isFalse();
    }

    @Test
    void aBodyOfRevolutionStopsAtItsAxisWhichTakesNoCondition() {
        load("section: axisymmetric\n");
        drag(-0.3, 0, 1, 1);
        assertThat(at("regions.0.rectangle")).isEqualTo("[[0, 0], [1, 1]]");
        assertThat(edges(Edge.Role.AXIS)).hasSize(1);
        toolbox.choose(Kind.CONDITION);
        click(0, 0.5);
        assertThat(board.picked()).isEmpty();
        assertThat(notice()).contains("axis");
    }

    @Test
    void theViewFollowsAShapeThatIsTypedOutsideIt() {
        load(Document.BLANK);
        type(Kind.CIRCLE, "500, 0; 20");
        assertThat(board.camera().view().contains(board.sketch().bounds().orElseThrow()))
                .isTrue();
        assertThat(board.camera().view().height()).isLessThan(80);
    }

    @Test
    void loadsAndProbesArePlacedMovedAndDeleted() {
        load(BOX.replace("[[0, 0], [1, 1]]", "[[0, 0], [1, 1 + wall]]"));
        toolbox.choose(Kind.LOAD);
        click(0.5, 0.5);
        assertThat(notice()).contains("solid");
        click(1.125, 0.5);
        toolbox.choose(Kind.LOAD);
        set("load", "Wall acceleration");
        click(0.5, 1.13);
        toolbox.choose(Kind.LOAD);
        set("load", "Ground acceleration");
        drag(0, 0, 0.01, 0.5);
        toolbox.choose(Kind.PROBE);
        click(0.5, 0.5);
        drag(0.5, 0.5, 0.25, 0.75);

        assertThat(at("response.loads"))
                .isEqualTo("[{force=[-1, 0], at=[1 + wall, 0.5]},"
                        + " {acceleration=1, segment=[[0, 1 + wall], [1, 1 + wall]]},"
                        + " {ground_acceleration=[0, 1]}]");
        assertThat(at("response.probes")).isEqualTo("[{name=pressure, at=[0.25, 0.75], field=pressure}]");
        assertSound();
        document.select("response.loads.0", "response.loads.1", "response.loads.2", "response.probes.0");
        commands.delete();
        assertThat(at("response")).isEmpty();
    }
}

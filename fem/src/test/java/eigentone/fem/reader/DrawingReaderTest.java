package eigentone.fem.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.run.Execution;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The key {@code drawing} and those that go with it. */
class DrawingReaderTest {
    private static final String DUCT = "0 LWPOLYLINE 8 duct 70 1 10 0 20 0 10 8 20 0 10 8 20 4 10 0 20 4"
            + " 0 CIRCLE 8 duct 10 2 20 2 40 1 0 CIRCLE 8 tube 10 6 20 2 40 0.5";

    @TempDir
    Path folder;

    private Model read(int unit, String model) throws IOException {
        String tags =
                "0 SECTION 2 HEADER 9 $INSUNITS 70 " + unit + " 0 ENDSEC 0 SECTION 2 ENTITIES " + DUCT + " 0 ENDSEC";
        Files.writeString(
                Files.createDirectories(folder.resolve("plans")).resolve("side 1.DXF"), tags.replace(' ', '\n'));
        return ModelReader.read(Files.writeString(folder.resolve("m.yaml"), model.replace("FILE", "plans/side 1.DXF")));
    }

    @Test
    void theFilesUnitWinsAndTheOffsetIsInTheModels() throws IOException {
        String model = "units: cm\nregions: [{material: air, drawing: FILE, layers: tube, offset: [100, 0]}]";
        assertThat(read(6, model).regions().get(0).shape()).isEqualTo(new Shape.Circle(new Point(7, 2), 0.5));
        assertThat(read(0, model).regions().get(0).shape()).isEqualTo(new Shape.Circle(new Point(1.06, 0.02), 0.005));
    }

    @Test
    void aRegionAndATubeTakeTheirLayersFromOneFile() throws IOException {
        MeshedModel meshed = Meshing.forViewing(read(6, """
                regions: [{name: duct, material: water, drawing: FILE, layers: [duct]}]
                tubes: [{drawing: FILE, layers: [tube], mass: 1, stiffness: 1}]
                boundaries: [{type: open, segment: [[0, 4], [8, 4]]}]
                mesh: {size: 0.5}
                """), Execution.DEFAULT);
        assertThat(meshed.mesh().area()).isCloseTo(32 - 1.25 * Math.PI, within(1e-2));
        assertThat(meshed.tubeEdges().get(0)).isNotEmpty();
        assertThat(meshed.boundaryEdges().get(0)).isNotEmpty();
    }

    @Test
    void aFaultNamesBothFiles() {
        assertThatThrownBy(() -> read(6, "regions: [{material: air, drawing: FILE, layers: [dcut]}]"))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("m.yaml:1:", "1.DXF, no curve is on the layer 'dcut'", "'duct', 'tube'");
        assertThatThrownBy(() -> read(6, "regions: [{material: air, drawing: other.dxf}]"))
                .hasMessageContaining("other.dxf, there is no such file");
        assertThatThrownBy(() -> read(6, "regions: [{material: air, circle: {center: [0, 0], radius: 1}, layers: a}]"))
                .hasMessageContaining("belongs to a drawing");
    }
}

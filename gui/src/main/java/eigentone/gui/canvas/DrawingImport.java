package eigentone.gui.canvas;

import atlantafx.base.theme.Styles;
import eigentone.fem.model.LengthUnit;
import eigentone.fem.text.Text;
import eigentone.gui.files.LinkedFiles;
import eigentone.gui.sketch.Figure;
import eigentone.gui.sketch.Filling;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.PartEdits;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Silhouette;
import eigentone.gui.sketch.Sketch;
import eigentone.gui.sketch.Vertex;
import eigentone.gui.tool.Board;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.FileType;
import eigentone.gui.workbench.Sheet;
import eigentone.gui.workbench.Workbench;
import eigentone.mesh.dxf.Drawing;
import eigentone.mesh.dxf.DxfException;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The dialog that adds a DXF drawing to the model, with a choice of layers and a preview of what they enclose. */
final class DrawingImport {
    private static final double WIDTH = 400;
    private static final double HEIGHT = 280;

    private final Workbench workbench;
    private final Board board;
    private final Path file;
    private final Drawing drawing;
    private final OptionalDouble ownUnit;
    private final List<CheckBox> layers = new ArrayList<>();
    private final List<Filling> fillings = new ArrayList<>();
    private final ComboBox<String> filling = new ComboBox<>();
    private final ComboBox<String> unit = new ComboBox<>();
    private final StackPane preview = new StackPane();
    private final Label summary = new Label();
    private final BooleanProperty readable = new SimpleBooleanProperty();
    private Optional<Shape> shape = Optional.empty();

    private DrawingImport(Workbench workbench, Board board, Path file) {
        this.workbench = workbench;
        this.board = board;
        this.file = file;
        drawing = Drawing.read(file);
        ownUnit = drawing.unit();
        for (String layer : drawing.layers()) {
            CheckBox box = new CheckBox(layer);
            box.setMnemonicParsing(false);
            box.setSelected(drawing.isVisible(layer));
            box.setOnAction(event -> read());
            layers.add(box);
        }
    }

    static void install(Workbench workbench, Board board) {
        workbench.openers().add(new Workbench.Opener(new FileType("DXF drawing", "dxf"), false, file -> {
            String title = "Cannot import " + file.getFileName();
            try {
                if (board.sketch().imported()) {
                    workbench.complain(title, "This model takes its cells from a mesh file. Start a new model first.");
                } else {
                    new DrawingImport(workbench, board, file).show();
                }
            } catch (DxfException e) {
                workbench.complain(title, sentence(e));
            }
        }));
    }

    private static String sentence(DxfException e) {
        String text = Text.printable(e.getMessage() + (e.fix().isEmpty() ? "" : "; " + e.fix()) + ".");
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private void show() {
        fillings.addAll(board.sketch().materials());
        if (!board.sketch().parts().isEmpty()) {
            fillings.addAll(List.of(Filling.HOLE, Filling.TUBE));
        }
        fillings.forEach(choice -> filling.getItems().add(choice.equals(Filling.HOLE) ? "hole" : choice.name()));
        filling.setId("import-material");
        filling.setValue("steel");
        Stream.of(LengthUnit.values()).forEach(choice -> unit.getItems().add(choice.symbol()));
        unit.setId("import-unit");
        // A model that has lengths already keeps its unit.
        boolean free = board.document().revision().isBlank()
                && !board.document().yaml().has("parameters");
        unit.setDisable(!free);
        unit.setValue(Stream.of(LengthUnit.values())
                .filter(choice -> free && ownUnit.equals(OptionalDouble.of(choice.toMetres(1))))
                .findFirst()
                .orElse(board.sketch().units())
                .symbol());
        filling.setOnAction(event -> present());
        unit.setOnAction(event -> present());
        read();
        Action accept = new Action("import-drawing", "Import", this::accept).enabledWhen(readable);
        workbench.show(new Sheet("Import " + file.getFileName(), body(), List.of(Sheet.cancel(), accept)));
    }

    private Node body() {
        ScrollPane list = new ScrollPane(new VBox(8, layers.toArray(Node[]::new)));
        list.setPrefSize(190, 140);
        list.setFitToWidth(true);
        filling.setMaxWidth(Double.MAX_VALUE);
        unit.setMaxWidth(Double.MAX_VALUE);
        VBox choices = new VBox(
                6, caption("Layers"), list, caption("Fill it with"), filling, caption("The model's unit"), unit);
        preview.setMinSize(WIDTH + 2, HEIGHT + 2);
        preview.setMaxSize(WIDTH + 2, HEIGHT + 2);
        preview.setAlignment(Pos.CENTER);
        preview.setStyle("-fx-border-color: -color-border-default;");
        summary.setId("import-summary");
        return new VBox(10, new HBox(16, choices, preview), summary);
    }

    private static Label caption(String text) {
        Label label = new Label(text);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        return label;
    }

    private List<String> chosen() {
        return layers.stream()
                .filter(CheckBox::isSelected)
                .map(CheckBox::getText)
                .toList();
    }

    /** What the model file must say: nothing if the visible layers are chosen. */
    private List<String> named() {
        return layers.stream().allMatch(box -> box.isSelected() == drawing.isVisible(box.getText()))
                ? List.of()
                : chosen();
    }

    private void read() {
        shape = Optional.empty();
        String trouble = "Choose a layer.";
        try {
            if (layers.isEmpty() || !chosen().isEmpty()) {
                shape = Optional.of(drawing.shape(named()));
            }
        } catch (DxfException e) {
            trouble =
                    sentence(e).replace("list the layers that hold the outlines under 'layers'", "choose other layers");
        }
        Label message = new Label(trouble);
        message.setId("import-fault");
        message.setWrapText(true);
        message.setMaxWidth(WIDTH - 40);
        message.setMinHeight(Region.USE_PREF_SIZE);
        message.getStyleClass().add(Styles.DANGER);
        preview.getChildren().setAll(message);
        summary.setText("");
        readable.set(shape.isPresent());
        present();
    }

    private LengthUnit units() {
        return Stream.of(LengthUnit.values())
                .filter(choice -> choice.symbol().equals(unit.getValue()))
                .findFirst()
                .orElseThrow();
    }

    private Optional<Part> part() {
        double scale = units().fromMetres(ownUnit.orElse(units().toMetres(1)));
        Filling chosen = fillings.get(filling.getItems().indexOf(filling.getValue()));
        return shape.map(drawn -> drawn.placed(scale, new Point(0, 0)))
                .map(placed -> new Part(
                        0,
                        "",
                        chosen,
                        Optional.of(new Figure.Imported(placed, Vertex.ORIGIN)),
                        new Silhouette(placed.curves())));
    }

    private void present() {
        part().ifPresent(part -> {
            Sketch alone = new Sketch(units(), false, false, List.of(part), List.of(), List.of(), List.of());
            preview.getChildren().setAll(Thumbnail.of(Plan.bare(alone), WIDTH, HEIGHT, workbench.darkProperty()));
            Box box = part.silhouette().bounds();
            summary.setText(Text.count(part.silhouette().loops().size(), "outline") + ", "
                    + Text.rounded(box.width(), 4) + " × " + Text.rounded(box.height(), 4) + " " + units().symbol()
                    + "."
                    + (ownUnit.isPresent() ? "" : " The file names no unit, so it takes the model's."));
        });
    }

    private void accept() {
        Part part = part().orElseThrow();
        Map<String, Object> keys =
                new LinkedHashMap<>(Map.of("drawing", LinkedFiles.reference(board.document(), file)));
        if (!named().isEmpty()) {
            keys.put("layers", named());
        }
        workbench.editingProperty().set(true);
        workbench.pageProperty().set(DrawingPart.PAGE);
        board.edit("Import drawing", editor -> {
            if (units() != board.sketch().units()) {
                editor.set("units", units().symbol());
            }
            PartEdits.add(editor, keys, part.silhouette(), part.filling());
        });
        board.viewer().fit();
    }
}

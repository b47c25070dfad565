package eigentone.gui.start;

import atlantafx.base.theme.Styles;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelText;
import eigentone.fem.template.Template;
import eigentone.gui.canvas.Thumbnail;
import eigentone.gui.document.Revision;
import eigentone.gui.files.FileCommands;
import eigentone.gui.files.Settings;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Workbench;
import eigentone.gui.yaml.YamlText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** What the window shows while no model is open. The cards are read in the background and appear as they are ready. */
public final class StartPage {
    private static final double CARD_WIDTH = 168;
    private static final double PICTURE_HEIGHT = 104;

    private final Workbench workbench;
    private final FileCommands files;
    private final Settings settings;
    private final FlowPane templates = new FlowPane(14, 14);
    private final FlowPane samples = new FlowPane(14, 14);
    private final VBox recent = new VBox(2);
    private final BorderPane page = new BorderPane();

    public StartPage(Workbench workbench, FileCommands files, Settings settings) {
        this.workbench = workbench;
        this.files = files;
        this.settings = settings;
        VBox gallery = new VBox(heading("Start from a template"), templates, heading("Open a sample"), samples);
        gallery.getStyleClass().add("start-gallery");
        ScrollPane scroll = new ScrollPane(gallery);
        scroll.setId("start-scroll");
        scroll.setFitToWidth(true);
        page.setId("start-page");
        page.setLeft(sidebar());
        page.setCenter(scroll);
        settings.recentFiles().addListener((InvalidationListener) unused -> listRecent());
        listRecent();
        Thread reader = new Thread(this::readCards, "start page");
        reader.setDaemon(true);
        reader.start();
    }

    public Node node() {
        return page;
    }

    /** Asks for a template's options, and opens the model that they make. */
    public static void offer(Template template, Workbench workbench, FileCommands files) {
        workbench.show(new TemplateSheet(template, workbench.darkProperty())
                .sheet(text -> files.guard(
                        () -> workbench.document().load(text, Optional.empty(), template.name() + ".yaml"))));
    }

    private Node sidebar() {
        Label name = new Label("Eigentone");
        name.getStyleClass().add("product-name");
        HBox brand = new HBox(12, Logo.node(46), name);
        brand.setAlignment(Pos.CENTER_LEFT);
        Label purpose =
                new Label("Draw a section of fluids and solids, press Solve, and watch its modes of vibration.");
        purpose.getStyleClass().add(Styles.TEXT_MUTED);
        purpose.setWrapText(true);
        purpose.setMinHeight(Region.USE_PREF_SIZE);
        ButtonBase create = wide(files.newAction());
        create.getStyleClass().add(Styles.ACCENT);
        VBox sidebar =
                new VBox(brand, purpose, new VBox(8, create, wide(files.openAction())), heading("Recent"), recent);
        sidebar.getStyleClass().add("start-sidebar");
        sidebar.setMinHeight(0);
        return sidebar;
    }

    private static ButtonBase wide(Action action) {
        ButtonBase button = action.labelledButton();
        button.setId("start-" + action.id());
        button.setMaxWidth(Double.MAX_VALUE);
        button.getStyleClass().add("wide");
        return button;
    }

    private static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("start-heading");
        return label;
    }

    private void listRecent() {
        recent.getChildren().clear();
        for (Path file : settings.recentFiles()) {
            Label folder = new Label(String.valueOf(file.getParent()));
            folder.getStyleClass().add("note");
            folder.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            Button button = new Button("", new VBox(new Label(String.valueOf(file.getFileName())), folder));
            button.setId("recent-" + recent.getChildren().size());
            button.getStyleClass().addAll(Styles.FLAT, "recent-file");
            button.setMaxWidth(Double.MAX_VALUE);
            button.setAccessibleText(file.toString());
            button.setOnAction(event -> files.open(file));
            recent.getChildren().add(button);
        }
        if (recent.getChildren().isEmpty()) {
            recent.getChildren()
                    .add(note(
                            "Files that you open or save will be listed here. You can also drop one on this window."));
        }
    }

    private static Label note(String text) {
        Label note = new Label(text);
        note.getStyleClass().add("note");
        note.setWrapText(true);
        return note;
    }

    private void readCards() {
        for (Template template : Template.all()) {
            Revision model = new Revision(YamlText.of(template.generate(Map.of())), template.name());
            Platform.runLater(() -> templates
                    .getChildren()
                    .add(card(
                            "template-" + template.name(),
                            template.description(),
                            model,
                            () -> offer(template, workbench, files))));
        }
        try {
            for (Path file : Samples.unpack(settings.folder().resolve("samples"))) {
                Revision model = new Revision(YamlText.of(ModelText.read(file).content()), file.toString());
                String name = String.valueOf(file.getFileName()).replace(".yaml", "");
                String title = model.yaml().has("title") ? model.yaml().text("title") : name;
                Platform.runLater(() ->
                        samples.getChildren().add(card("sample-" + name, title, model, () -> files.openCopy(file))));
            }
        } catch (IOException | ModelException e) {
            Platform.runLater(
                    () -> samples.getChildren().add(note("The samples cannot be unpacked: " + e.getMessage())));
        }
    }

    private Button card(String id, String title, Revision model, Runnable open) {
        StackPane picture = new StackPane(Thumbnail.of(
                model.yaml().source(), model.name(), CARD_WIDTH, PICTURE_HEIGHT, workbench.darkProperty()));
        Rectangle corners = new Rectangle(CARD_WIDTH, 2 * PICTURE_HEIGHT);
        corners.setArcWidth(14);
        corners.setArcHeight(14);
        picture.setClip(corners);
        picture.setMinSize(CARD_WIDTH, PICTURE_HEIGHT);
        Label caption = new Label(title.replaceFirst(" \\(.*\\)$", ""));
        caption.getStyleClass().add("caption");
        caption.setWrapText(true);
        caption.setPrefWidth(CARD_WIDTH);
        Button card = new Button("", new VBox(picture, caption));
        card.setId(id);
        card.getStyleClass().setAll("start-card");
        card.setAccessibleText(title);
        card.setTooltip(Action.tip(title));
        card.setOnAction(event -> open.run());
        return card;
    }
}

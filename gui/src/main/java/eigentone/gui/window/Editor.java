package eigentone.gui.window;

import eigentone.gui.document.Problem;
import eigentone.gui.files.Settings;
import eigentone.gui.inspector.Inspector;
import eigentone.gui.outline.ModelTree;
import eigentone.gui.outline.ProblemsPage;
import eigentone.gui.source.SourcePage;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.util.Subscription;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** The panes around an open model: the tree, the pages in the middle and below, and the properties. */
final class Editor {
    private static final double TREE_WIDTH = 216;
    private static final double SIDE_WIDTH = 304;
    private static final double BOTTOM_HEIGHT = 216;
    private static final String PROPERTIES = "properties";
    private static final String DETAILS = "details";

    private final Workbench workbench;
    private final ObservableList<Page> sidePages = FXCollections.observableArrayList();
    private final StringProperty sidePage = new SimpleStringProperty(PROPERTIES);
    private final SplitPane columns;
    private Subscription ownInspector = Subscription.EMPTY;

    Editor(Workbench workbench, Settings settings, double width, double height) {
        this.workbench = workbench;
        SourcePage source = new SourcePage(workbench);
        new ProblemsPage(workbench, source::reveal);
        Inspector inspector = new Inspector(workbench, settings.folder().resolve("materials.yaml"));
        sidePages.add(new Page(PROPERTIES, "Properties", MaterialDesignT.TUNE_VARIANT, inspector.node()));

        BorderPane tree = new BorderPane(new ModelTree(workbench).node());
        Label title = new Label("Model tree", new FontIcon(MaterialDesignF.FILE_TREE_OUTLINE));
        title.getStyleClass().add("pane-title");
        title.setMaxWidth(Double.MAX_VALUE);
        tree.setTop(title);
        Region bottom = new PageTabs(workbench.bottomPages(), workbench.bottomPageProperty());
        Region side = new PageTabs(sidePages, sidePage);
        SplitPane middle = new SplitPane(new PageTabs(workbench.pages(), workbench.pageProperty()), bottom);
        middle.setOrientation(Orientation.VERTICAL);
        middle.setDividerPositions(1 - BOTTOM_HEIGHT / height);
        columns = new SplitPane(tree, middle, side);
        columns.setDividerPositions(TREE_WIDTH / width, 1 - SIDE_WIDTH / width);
        List.of(tree, bottom, side).forEach(pane -> SplitPane.setResizableWithParent(pane, false));
        tree.setMinWidth(150);
        side.setMinWidth(260);
        bottom.setMinHeight(36);

        workbench.pageProperty().subscribe(this::followPage);
        workbench.document().selectionProperty().subscribe((old, selection) -> {
            if (!selection.isEmpty()) {
                sidePage.set(PROPERTIES);
            }
        });
        workbench.document().problemsProperty().subscribe((old, problems) -> {
            if (old.stream().noneMatch(Problem::isError) && problems.stream().anyMatch(Problem::isError)) {
                workbench.bottomPageProperty().set(ProblemsPage.ID);
            }
        });
        workbench.document().onLoad(() -> {
            boolean readable = workbench.document().yaml().isWellFormed();
            workbench.pageProperty().set(readable ? workbench.pages().get(0).id() : SourcePage.ID);
        });
    }

    Node node() {
        return columns;
    }

    /** A page with details of its own shows them in front of the properties. */
    private void followPage(String id) {
        ownInspector.unsubscribe();
        workbench.pages().stream()
                .filter(page -> page.id().equals(id))
                .findFirst()
                .ifPresent(page -> {
                    ownInspector = page.inspector().subscribe(options -> {
                        sidePages.remove(1, sidePages.size());
                        if (options != null) {
                            sidePages.add(new Page(DETAILS, "Details", MaterialDesignI.INFORMATION_OUTLINE, options));
                            sidePage.set(DETAILS);
                        }
                    });
                });
    }
}

package eigentone.gui.outline;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import eigentone.gui.document.Document;
import eigentone.gui.outline.Outline.Branch;
import eigentone.gui.outline.Outline.Line;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MultipleSelectionModel;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TreeCell;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;

/** The parts and settings of the model. Its selection is the document's. */
public final class ModelTree {
    /** A longer group starts folded, so that the settings below it stay in view. */
    private static final int MAX_UNFOLDED = 6;

    private static final List<String> CONTEXT_ACTIONS = List.of("duplicate", "raise", "lower", "delete");

    private final Workbench workbench;
    private final Document document;
    private final TreeItem<Line> root = new TreeItem<>();
    private final TreeView<Line> tree = new TreeView<>(root);
    private final MultipleSelectionModel<TreeItem<Line>> selected = tree.getSelectionModel();
    private boolean echoing;

    public ModelTree(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
        tree.setId("model-tree");
        tree.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE, Tweaks.ALT_ICON);
        tree.setShowRoot(false);
        tree.setFixedCellSize(26);
        tree.setCellFactory(unused -> new Cell());
        selected.setSelectionMode(SelectionMode.MULTIPLE);
        selected.getSelectedItems().addListener((InvalidationListener) unused -> quietly(this::publish));
        ContextMenu menu = new ContextMenu();
        CONTEXT_ACTIONS.forEach(id -> workbench.actions().stream()
                .filter(action -> action.id().equals(id))
                .map(Action::menuItem)
                .forEach(item -> {
                    item.setAccelerator(null);
                    menu.getItems().add(item);
                }));
        tree.setContextMenu(menu);
        document.revisionProperty().subscribe(revision -> quietly(this::follow));
        document.problemsProperty().subscribe((old, now) -> quietly(this::follow));
        document.selectionProperty().subscribe((old, now) -> quietly(this::showSelection));
        document.onLoad(() -> root.getChildren()
                .forEach(item -> item.setExpanded(item.getChildren().size() <= MAX_UNFOLDED)));
    }

    public TreeView<?> node() {
        return tree;
    }

    /** Keeps the tree and the document from answering each other's changes. */
    private void quietly(Runnable job) {
        if (!echoing) {
            echoing = true;
            try {
                job.run();
            } finally {
                echoing = false;
            }
        }
    }

    private void publish() {
        document.select(selected.getSelectedItems().stream()
                .filter(Objects::nonNull)
                .map(item -> item.getValue().path())
                .toList());
    }

    /** While the source is half typed, the tree stays as it was. */
    private void follow() {
        if (!document.yaml().isWellFormed()
                && !root.getChildren().isEmpty()
                && !document.undoLabelProperty().get().isEmpty()) {
            return;
        }
        List<Branch> branches = new Outline(document.revision(), document.problems()).branches(workbench.studies());
        update(root, branches.stream().map(Branch::line).toList());
        for (int i = 0; i < branches.size(); i++) {
            update(root.getChildren().get(i), branches.get(i).children());
        }
        showSelection();
    }

    private static void update(TreeItem<Line> parent, List<Line> lines) {
        List<TreeItem<Line>> items = parent.getChildren();
        if (items.size() > lines.size()) {
            items.subList(lines.size(), items.size()).clear();
        }
        for (int i = 0; i < lines.size(); i++) {
            if (i == items.size()) {
                items.add(new TreeItem<>(lines.get(i)));
                items.get(i).setExpanded(true);
            } else if (!items.get(i).getValue().equals(lines.get(i))) {
                items.get(i).setValue(lines.get(i));
            }
        }
    }

    private void showSelection() {
        List<String> paths = document.selection();
        List<TreeItem<Line>> wanted = root.getChildren().stream()
                .flatMap(item -> Stream.concat(Stream.of(item), item.getChildren().stream()))
                .filter(item -> paths.contains(item.getValue().path()))
                .toList();
        if (wanted.equals(List.copyOf(selected.getSelectedItems()))) {
            return;
        }
        selected.clearSelection();
        wanted.forEach(item -> item.getParent().setExpanded(true));
        int[] rows = wanted.stream().mapToInt(tree::getRow).toArray();
        if (rows.length > 0) {
            selected.selectIndices(rows[0], rows);
            if (tree.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(rows[0]);
            }
        }
    }

    private static final class Cell extends TreeCell<Line> {
        private final FontIcon icon = new FontIcon();
        private final Label title = new Label();
        private final Label detail = new Label();
        private final HBox box = new HBox(6, icon, title, detail);

        Cell() {
            box.setAlignment(Pos.CENTER_LEFT);
            title.setMinWidth(0);
            detail.getStyleClass().add("detail");
            detail.setMinWidth(0);
            detail.setPrefWidth(0);
            detail.setMaxWidth(Double.MAX_VALUE);
            detail.setAlignment(Pos.CENTER_RIGHT);
            HBox.setHgrow(detail, Priority.ALWAYS);
            setPrefWidth(0);
            box.prefWidthProperty().bind(widthProperty());
            box.setMinWidth(0);
        }

        @Override
        protected void updateItem(Line line, boolean empty) {
            super.updateItem(line, empty);
            boolean filled = !empty && line != null;
            setGraphic(filled ? box : null);
            setId(filled ? "tree-" + line.path().replace('.', '-') : null);
            pseudoClassStateChanged(Styles.STATE_DANGER, filled && line.faulty());
            if (filled) {
                icon.setIconCode(line.faulty() ? MaterialDesignA.ALERT_CIRCLE : line.icon());
                title.setText(line.title());
                detail.setText(line.detail());
                setAccessibleText(line.title() + " " + line.detail());
            }
        }
    }
}

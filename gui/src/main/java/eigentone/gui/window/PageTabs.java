package eigentone.gui.window;

import atlantafx.base.theme.Styles;
import eigentone.gui.workbench.Page;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.collections.ObservableList;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tabs that follow a list of pages, and the id of the one that shows. */
final class PageTabs extends TabPane {
    private final Map<Page, Tab> tabs = new HashMap<>();

    PageTabs(ObservableList<Page> pages, StringProperty shown) {
        getStyleClass().addAll(Styles.DENSE, "pages");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setFocusTraversable(false);
        setMinSize(0, 0);
        getSelectionModel().selectedItemProperty().subscribe((old, tab) -> {
            if (tab != null) {
                shown.set(((Page) tab.getUserData()).id());
            }
        });
        shown.subscribe((old, id) -> select(id));
        Runnable follow = () -> {
            String id = shown.get();
            tabs.keySet().retainAll(pages);
            List<Tab> wanted = pages.stream()
                    .map(page -> tabs.computeIfAbsent(page, PageTabs::tab))
                    .toList();
            getTabs().retainAll(wanted);
            for (int i = 0; i < wanted.size(); i++) {
                if (!getTabs().contains(wanted.get(i))) {
                    getTabs().add(i, wanted.get(i));
                }
            }
            select(id);
        };
        pages.addListener((InvalidationListener) unused -> follow.run());
        follow.run();
    }

    private void select(String id) {
        getTabs().stream().filter(tab -> tab.getId().equals("tab-" + id)).forEach(getSelectionModel()::select);
    }

    private static Tab tab(Page page) {
        Tab tab = new Tab("", page.content());
        tab.setId("tab-" + page.id());
        tab.setUserData(page);
        tab.setGraphic(new FontIcon(page.icon()));
        tab.textProperty()
                .bind(Bindings.when(page.badge().isEmpty())
                        .then(page.title())
                        .otherwise(Bindings.concat(page.title(), " (", page.badge(), ")")));
        return tab;
    }
}

package eigentone.gui.workbench;

/** A group of actions in the menus or the toolbar. Groups appear in this order, with separators between them. */
public enum Slot {
    FILE_OPEN("File"),
    FILE_SAVE("File"),
    /** The submenu File ▸ Import. */
    IMPORT("File"),
    /** The submenu File ▸ Export. */
    EXPORT("File"),
    FILE_CLOSE("File"),
    HISTORY("Edit"),
    SELECTION("Edit"),
    TRANSFORM("Edit"),
    ORDER("Edit"),
    DRAW_TOOLS("Draw"),
    DRAW_OPTIONS("Draw"),
    PAGES("View"),
    ZOOM("View"),
    OVERLAYS("View"),
    APPEARANCE("View"),
    SOLVE("Solve"),
    ANALYSES("Solve"),
    MODES("Solve"),
    HELP("Help"),
    /** Icons at the left of the toolbar. */
    TOOLBAR_FILE(""),
    TOOLBAR_EDIT(""),
    TOOLBAR_VIEW(""),
    /** Labelled buttons at the right of the toolbar. The action {@code solve} is accented. */
    TOOLBAR_RUN(""),
    /** Keys alone. */
    HIDDEN("");

    private final String menu;

    Slot(String menu) {
        this.menu = menu;
    }

    /** The title of its menu; empty if it is in none. */
    public String menu() {
        return menu;
    }
}

package eigentone.gui.workbench;

import java.util.function.Supplier;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;

/**
 * An analysis beside the modal one. It is listed in the model tree, and its panel shows while it is selected.
 *
 * @param path what the document's selection holds then, and the prefix of its faults, such as {@code response}
 * @param panel made once, when it is first shown
 */
public record Study(String path, String title, Ikon icon, Supplier<Node> panel) {}

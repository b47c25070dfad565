package eigentone.gui.outline;

import eigentone.gui.document.Parts;
import eigentone.gui.yaml.YamlText;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;

/** The icon of each part of a model. */
public final class PartIcons {
    private PartIcons() {}

    public static Ikon of(YamlText yaml, String path) {
        return switch (Parts.group(path)) {
            case "parameters" -> MaterialDesignF.FUNCTION_VARIANT;
            case "materials" -> MaterialDesignP.PALETTE_SWATCH_OUTLINE;
            case "regions" -> path.contains(".") ? ofShape(Parts.shape(yaml, path)) : MaterialDesignL.LAYERS_OUTLINE;
            case "tubes" -> MaterialDesignC.CIRCLE_DOUBLE;
            case "boundaries" -> path.contains(".") ? MaterialDesignV.VECTOR_LINE : MaterialDesignA.ANCHOR;
            case "rotation" -> MaterialDesignR.ROTATE_LEFT;
            case "mesh" -> MaterialDesignG.GRID;
            case "modes" -> MaterialDesignS.SINE_WAVE;
            case "solver" -> MaterialDesignC.COG_OUTLINE;
            default -> MaterialDesignF.FILE_DOCUMENT_OUTLINE;
        };
    }

    public static Ikon ofShape(String shape) {
        return switch (shape) {
            case "rectangle" -> MaterialDesignR.RECTANGLE_OUTLINE;
            case "circle" -> MaterialDesignC.CIRCLE_OUTLINE;
            case "ellipse" -> MaterialDesignE.ELLIPSE_OUTLINE;
            case "polygon" -> MaterialDesignP.PENTAGON_OUTLINE;
            case "drawing" -> MaterialDesignF.FILE_CAD;
            default -> MaterialDesignG.GRID;
        };
    }
}

package eigentone.fem.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An animated GIF whose frames share one table of colours, so that nothing flickers. */
final class Gif {
    private static final int COLORS = 256;
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final int[] table;
    private final Map<Integer, Byte> nearest = new HashMap<>();

    private Gif(int[] table) {
        this.table = table;
    }

    /** The table is chosen from the first frame and the one half way, which has the opposite signs. */
    static byte[] of(int count, double secondsEach, IntFunction<Raster> frames) {
        Raster first = frames.apply(0);
        Gif gif = new Gif(chooseColors(first, frames.apply(count / 2)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int i = 0; i < count; i++) {
                BufferedImage image = gif.indexed(i == 0 ? first : frames.apply(i));
                IIOMetadata data = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                IIOMetadataNode tree = timing(secondsEach, i == 0);
                tree.appendChild(gif.colorTable());
                data.mergeTree(FORMAT, tree);
                writer.writeToSequence(new IIOImage(image, null, data), null);
            }
            writer.endWriteSequence();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    /** Each in turn is the one that the earlier ones serve worst, with a preference for those that cover much. */
    private static int[] chooseColors(Raster... samples) {
        Map<Integer, Integer> counts = new TreeMap<>();
        for (Raster sample : samples) {
            for (int i = 0; i < sample.pixels().length; i += 7) {
                counts.merge(sample.pixels()[i], 1, Integer::sum);
            }
        }
        int[] colors = counts.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] weights = counts.values().stream().mapToDouble(Math::sqrt).toArray();
        int[] misses = new int[colors.length];
        Arrays.fill(misses, Integer.MAX_VALUE);
        int[] table = new int[COLORS];
        for (int k = 0; k < COLORS; k++) {
            int worst = 0;
            for (int i = 0; i < colors.length; i++) {
                misses[i] = k == 0 ? misses[i] : Math.min(misses[i], distance(colors[i], table[k - 1]));
                worst = weights[i] * misses[i] > weights[worst] * misses[worst] ? i : worst;
            }
            table[k] = colors[worst];
        }
        return table;
    }

    private static int distance(int a, int b) {
        int red = (a >> 16 & 0xFF) - (b >> 16 & 0xFF);
        int green = (a >> 8 & 0xFF) - (b >> 8 & 0xFF);
        int blue = (a & 0xFF) - (b & 0xFF);
        return 3 * red * red + 4 * green * green + 2 * blue * blue;
    }

    private BufferedImage indexed(Raster frame) {
        BufferedImage image = new BufferedImage(
                frame.width(),
                frame.height(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, COLORS, table, 0, false, -1, DataBuffer.TYPE_BYTE));
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        int[] pixels = frame.pixels();
        for (int i = 0; i < pixels.length; i++) {
            indices[i] = i > 0 && pixels[i] == pixels[i - 1]
                    ? indices[i - 1]
                    : nearest.computeIfAbsent(pixels[i], this::search);
        }
        return image;
    }

    private byte search(int color) {
        int best = 0;
        for (int k = 1; k < COLORS; k++) {
            best = distance(color, table[k]) < distance(color, table[best]) ? k : best;
        }
        return (byte) best;
    }

    private IIOMetadataNode colorTable() {
        IIOMetadataNode colors = node("LocalColorTable", "sizeOfLocalColorTable", COLORS, "sortFlag", "FALSE");
        for (int k = 0; k < COLORS; k++) {
            int rgb = table[k];
            colors.appendChild(node(
                    "ColorTableEntry",
                    "index",
                    k,
                    "red",
                    rgb >> 16 & 0xFF,
                    "green",
                    rgb >> 8 & 0xFF,
                    "blue",
                    rgb & 0xFF));
        }
        return colors;
    }

    private static IIOMetadataNode timing(double seconds, boolean startsLoop) {
        IIOMetadataNode root = node(FORMAT);
        // Viewers slow down whatever is quicker than two hundredths of a second.
        IIOMetadataNode control = node("GraphicControlExtension", "delayTime", Math.max(2, Math.round(100 * seconds)));
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        root.appendChild(control);
        if (startsLoop) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions")).appendChild(loop);
        }
        return root;
    }

    private static IIOMetadataNode node(String name, Object... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) {
            node.setAttribute(attributes[i].toString(), attributes[i + 1].toString());
        }
        return node;
    }
}

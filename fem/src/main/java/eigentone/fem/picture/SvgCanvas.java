package eigentone.fem.picture;

import eigentone.fem.text.Text;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** A page of vector graphics in which curves stay curves and text stays text. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();
    private int clips;

    SvgCanvas(int width, int height) {
        svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        attribute("width", width);
        attribute("height", height);
        attribute("viewBox", "0 0 " + width + " " + height);
        attribute("font-family", "Liberation Sans, Arial, Helvetica, sans-serif");
        attribute("fill-rule", "evenodd");
        attribute("stroke-linecap", "round");
        attribute("stroke-linejoin", "round");
        svg.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    }

    @Override
    public void fill(Shape shape, int color) {
        svg.append("<path");
        paint("fill", color);
        closeWithPath(shape);
    }

    @Override
    public void stroke(Shape shape, int color, double width) {
        svg.append("<path fill=\"none\"");
        paint("stroke", color);
        attribute("stroke-width", round(width));
        closeWithPath(shape);
    }

    @Override
    public void text(String text, double x, double y, double size, int color) {
        svg.append("<text");
        attribute("x", round(x));
        attribute("y", round(y));
        attribute("font-size", round(size));
        paint("fill", color);
        svg.append('>').append(Text.markup(text)).append("</text>\n");
    }

    @Override
    public void uprightText(String text, double x, double y, double size, int color) {
        svg.append("<g");
        attribute("transform", "rotate(-90 " + round(x) + " " + round(y) + ")");
        svg.append('>');
        alignedText(text, x, y, size, color, 0.5);
        svg.append("</g>\n");
    }

    @Override
    public void clipped(Rectangle2D window, Runnable drawing) {
        String id = "clip" + clips++;
        svg.append("<clipPath");
        attribute("id", id);
        svg.append("><path");
        closeWithPath(window);
        svg.append("</clipPath><g");
        attribute("clip-path", "url(#" + id + ")");
        svg.append(">\n");
        drawing.run();
        svg.append("</g>\n");
    }

    @Override
    public byte[] encode() {
        return (svg + "</svg>\n").getBytes(StandardCharsets.UTF_8);
    }

    private void paint(String property, int color) {
        attribute(property, "#" + HexFormat.of().toHexDigits(color).substring(2));
        if (color >>> 24 != 0xFF) {
            attribute(property + "-opacity", round((color >>> 24) / 255.0));
        }
    }

    private void closeWithPath(Shape shape) {
        svg.append(" d=\"");
        double[] coordinates = new double[6];
        for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
            switch (path.currentSegment(coordinates)) {
                case PathIterator.SEG_MOVETO -> command('M', coordinates, 2);
                case PathIterator.SEG_LINETO -> command('L', coordinates, 2);
                case PathIterator.SEG_QUADTO -> command('Q', coordinates, 4);
                case PathIterator.SEG_CUBICTO -> command('C', coordinates, 6);
                default -> command('Z', coordinates, 0);
            }
        }
        svg.append("\"/>\n");
    }

    private void command(char letter, double[] coordinates, int count) {
        svg.append(letter);
        for (int i = 0; i < count; i++) {
            svg.append(i == 0 ? "" : " ").append(round(coordinates[i]));
        }
    }

    private void attribute(String name, Object value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static double round(double value) {
        return Math.round(value * 1000) / 1000.0;
    }
}

package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes small drawings. Codes and values are given in turn, with spaces between them. */
final class Dxf {
    private Dxf() {}

    static String section(String name, String records) {
        return "0 SECTION 2 " + name + " " + records + " 0 ENDSEC ";
    }

    static String entities(String records) {
        return section("ENTITIES", records);
    }

    static String block(String name, double baseX, double baseY, String records) {
        return "0 BLOCK 2 " + name + " 10 " + baseX + " 20 " + baseY + " " + records + " 0 ENDBLK ";
    }

    static String line(double x0, double y0, double x1, double y1) {
        return "0 LINE 10 " + x0 + " 20 " + y0 + " 11 " + x1 + " 21 " + y1 + " ";
    }

    static String circle(double x, double y, double radius) {
        return "0 CIRCLE 10 " + x + " 20 " + y + " 40 " + radius + " ";
    }

    static String arc(double x, double y, double radius, double from, double to) {
        return "0 ARC 10 " + x + " 20 " + y + " 40 " + radius + " 50 " + from + " 51 " + to + " ";
    }

    /** Each point under a code and the code ten higher. */
    static String points(int code, double... xy) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < xy.length; i += 2) {
            text.append(code + " " + xy[i] + " " + (code + 10) + " " + xy[i + 1] + " ");
        }
        return text.toString();
    }

    static String ring(double... xy) {
        return "0 LWPOLYLINE 70 1 " + points(10, xy);
    }

    static String rectangle(double x0, double y0, double x1, double y1) {
        return ring(x0, y0, x1, y0, x1, y1, x0, y1);
    }

    static String text(String sections) {
        return String.join("\n", (sections + " 0 EOF").strip().split(" +")) + "\n";
    }

    static Drawing drawing(String sections) {
        return Drawing.of(text(sections).getBytes(StandardCharsets.UTF_8));
    }

    static Shape shape(String records) {
        return drawing(entities(records)).shape(List.of());
    }

    static Layout layout(Shape shape) {
        return Layout.of(new Painting(List.of(new Layer(shape, false, Double.POSITIVE_INFINITY)), List.of()));
    }

    static double area(String records) {
        return layout(shape(records)).area();
    }

    /** The binary form, with R12's codes of one byte or the later ones of two. */
    static byte[] binary(String sections, boolean wide) {
        ByteBuffer out = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
        out.put("AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII));
        List<String> words = text(sections).lines().toList();
        for (int i = 0; i < words.size(); i += 2) {
            int code = Integer.parseInt(words.get(i));
            String value = words.get(i + 1);
            if (wide || code < 255) {
                out.put((byte) code).put(wide ? new byte[] {(byte) (code >> 8)} : new byte[0]);
            } else {
                out.put((byte) 255).putShort((short) code);
            }
            if (code < 10 || code == 1001) {
                out.put(value.getBytes(StandardCharsets.UTF_8)).put((byte) 0);
            } else if (code < 60 || code == 230) {
                out.putDouble(Double.parseDouble(value));
            } else if (code < 80) {
                out.putShort(Short.parseShort(value));
            } else {
                out.putInt(Integer.parseInt(value));
            }
        }
        return Arrays.copyOf(out.array(), out.position());
    }
}

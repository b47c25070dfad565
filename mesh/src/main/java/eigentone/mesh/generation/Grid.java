package eigentone.mesh.generation;

import static eigentone.mesh.generation.Triangulation.NONE;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.GeometryFault;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;

/** One rectangle cut into equal cells, each halved by the diagonal that rises to the right. */
final class Grid {
    private final Layout layout;
    private final Box box;
    private final int columns;
    private final int rows;
    private final Triangulation mesh;
    private final List<Chord> chords = new ArrayList<>();

    private Grid(Layout layout, int columns, int rows) {
        this.layout = layout;
        this.columns = columns;
        this.rows = rows;
        box = layout.bounds();
        mesh = new Triangulation((columns + 1) * (rows + 1));
    }

    static Mesh of(Layout layout, int columns, int rows) {
        if (columns < 1 || rows < 1) {
            throw new IllegalArgumentException("a grid needs at least one cell, not " + columns + " × " + rows);
        }
        List<Layer> layers = layout.painting().layers();
        if (layers.size() > 1 || !(layers.get(0).shape() instanceof Shape.Rectangle)) {
            String problem = "a grid needs one rectangle and nothing else, unlike the model";
            throw new GeometryException(GeometryFault.ofLayer(
                    layers.size() - 1, problem, layout.bounds().center()));
        }
        Budget budget = Budget.unlimited();
        budget.require(2.0 * columns * rows);
        Grid grid = new Grid(layout, columns, rows);
        grid.addCells();
        grid.requireMarksOnVertices();
        for (Border border : layout.borders()) {
            grid.addChords(border);
        }
        return Numbering.finish(grid.mesh, grid.chords, budget);
    }

    /** The lower triangle of a cell has its bottom and right sides, the upper one its top and left, in that order. */
    private void addCells() {
        for (int j = 0; j <= rows; j++) {
            double y = j == rows ? box.maxY() : box.minY() + box.height() * j / rows;
            for (int i = 0; i <= columns; i++) {
                mesh.addVertex(i == columns ? box.maxX() : box.minX() + box.width() * i / columns, y);
            }
        }
        for (int j = 0; j < rows; j++) {
            for (int i = 0; i < columns; i++) {
                addCell(i, j);
            }
        }
    }

    private void addCell(int i, int j) {
        int lower = mesh.addTriangle(0);
        int upper = mesh.addTriangle(0);
        mesh.setCorners(lower, vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1));
        mesh.setCorners(upper, vertex(i + 1, j + 1), vertex(i, j + 1), vertex(i, j));
        mesh.join(3 * lower + 2, 3 * upper + 2, NONE);
        mesh.join(3 * lower, j == 0 ? NONE : firstSide(i, j - 1) + 3, NONE);
        mesh.join(3 * upper + 1, i == 0 ? NONE : firstSide(i - 1, j) + 1, NONE);
    }

    private void requireMarksOnVertices() {
        List<GeometryFault> faults = new ArrayList<>();
        List<Segment> marks = layout.painting().marks();
        for (int mark = 0; mark < marks.size(); mark++) {
            for (Point end : List.of(marks.get(mark).from(), marks.get(mark).to())) {
                if (layout.borders().stream().anyMatch(b -> b.curve().passesWithin(layout.tolerance(), end))
                        && mesh.point(vertex(column(end), row(end))).distance(end) > 2 * layout.tolerance()) {
                    String problem = "the segment ends between two vertices of the " + columns + " × " + rows + " grid";
                    faults.add(new GeometryFault(GeometryFault.NONE, mark, problem, end));
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new GeometryException(faults);
        }
    }

    /** A rectangle's borders run anticlockwise, as the outer sides do. */
    private void addChords(Border border) {
        Point from = layout.nodes().get(border.from());
        Point to = layout.nodes().get(border.to());
        int di = Integer.signum(column(to) - column(from));
        int dj = Integer.signum(row(to) - row(from));
        int count = Math.abs(column(to) - column(from)) + Math.abs(row(to) - row(from));
        for (int k = 0; k < count; k++) {
            int i = column(from) + k * di;
            int j = row(from) + k * dj;
            int side = di + dj > 0 ? firstSide(i - dj, j) + dj : firstSide(i + di, j - 1) + 3 - dj;
            mesh.join(side, NONE, chords.size());
            chords.add(new Chord(border, vertex(i, j), vertex(i + di, j + dj), (double) k / count, (k + 1.0) / count));
        }
    }

    private int vertex(int i, int j) {
        return j * (columns + 1) + i;
    }

    private int firstSide(int i, int j) {
        return 6 * (j * columns + i);
    }

    private int column(Point p) {
        return (int) Math.max(0, Math.min(columns, Math.round((p.x() - box.minX()) / box.width() * columns)));
    }

    private int row(Point p) {
        return (int) Math.max(0, Math.min(rows, Math.round((p.y() - box.minY()) / box.height() * rows)));
    }
}

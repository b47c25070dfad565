package eigentone.gui.tool;

import eigentone.gui.document.Revision;
import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.Transform;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** The settings of a mirror image, a grid or a ring, and the transforms that they stand for. */
sealed interface Pattern {
    /** More parts than this would make the model's text unwieldy. */
    int MOST = 2500;

    /** The name of the undo step. */
    String label();

    String hint();

    List<Setting> settings();

    /** Takes a point from the canvas; {@code box} bounds the selection. */
    void point(Vertex at, Box box);

    /**
     * One for each image.
     *
     * @throws Typed.Refusal if a setting cannot be used
     */
    List<Transform> transforms(Revision revision);

    default boolean keepsOriginal() {
        return true;
    }

    /** Its lines of construction; the settings are valid. */
    default void show(Overlay overlay, Revision revision, Box view, Box box) {}

    private static int count(Setting setting, Revision revision) {
        double value = Typed.number(setting.text(), revision);
        if (value != Math.rint(value) || value < 1 || value > MOST) {
            throw new Typed.Refusal(setting.label() + " must be a whole number from 1 to " + MOST + ".");
        }
        return (int) value;
    }

    /** In a vertical or a horizontal line. */
    record Mirror(Setting line, Setting at, Setting result) implements Pattern {
        static Mirror through(Coordinate x, String unit) {
            return new Mirror(
                    Setting.choice("line", "Line", List.of("Vertical", "Horizontal")),
                    Setting.number("at", "at", unit, x.text()),
                    Setting.choice("result", "Original", List.of("Keep", "Replace")));
        }

        @Override
        public String label() {
            return "Mirror";
        }

        @Override
        public String hint() {
            return "Click to place the mirror line, then press Enter.";
        }

        @Override
        public List<Setting> settings() {
            return List.of(line, at, result);
        }

        @Override
        public void point(Vertex through, Box box) {
            at.value().set((line.chosen() == 0 ? through.x() : through.y()).text());
        }

        @Override
        public List<Transform> transforms(Revision revision) {
            Coordinate place = Typed.length(at.text(), revision);
            return List.of(Transform.mirror(new Vertex(place, place), line.chosen() == 0));
        }

        @Override
        public boolean keepsOriginal() {
            return result.chosen() == 0;
        }

        @Override
        public void show(Overlay overlay, Revision revision, Box view, Box box) {
            double place = Typed.length(at.text(), revision).value();
            if (line.chosen() == 0) {
                overlay.guide(new Point(place, view.minY()), new Point(place, view.maxY()));
            } else {
                overlay.guide(new Point(view.minX(), place), new Point(view.maxX(), place));
            }
        }
    }

    /** In columns and rows; staggered, every other row is shifted by half a pitch. */
    record Grid(Setting columns, Setting rows, Setting across, Setting up, Setting layout) implements Pattern {
        static Grid spaced(Vertex pitch, String unit) {
            return new Grid(
                    Setting.count("columns", "Columns", 3),
                    Setting.count("rows", "Rows", 2),
                    Setting.number("pitch-x", "Pitch", "", pitch.x().text()),
                    Setting.number("pitch-y", "×", unit, pitch.y().text()),
                    Setting.choice("layout", "", List.of("In line", "Staggered")));
        }

        @Override
        public String label() {
            return "Repeat in a grid";
        }

        @Override
        public String hint() {
            return "Type the pitches, or click where the next copy along the diagonal goes. Then press Enter.";
        }

        @Override
        public List<Setting> settings() {
            return List.of(columns, rows, across, up, layout);
        }

        @Override
        public void point(Vertex at, Box box) {
            Vertex pitch = Vertex.of(at.point()).minus(Vertex.of(box.center()));
            across.value()
                    .set(pitch.x().value() == 0 ? across.text() : pitch.x().text());
            up.value().set(pitch.y().value() == 0 ? up.text() : pitch.y().text());
        }

        @Override
        public List<Transform> transforms(Revision revision) {
            int wide = count(columns, revision);
            int high = count(rows, revision);
            Coordinate x = Typed.length(across.text(), revision);
            Coordinate y = Typed.length(up.text(), revision);
            if (wide * high > MOST) {
                throw new Typed.Refusal("A grid may have " + MOST + " places at most.");
            } else if ((wide > 1 && x.value() == 0) || (high > 1 && y.value() == 0)) {
                throw new Typed.Refusal("With a pitch of zero the copies would lie on each other.");
            }
            List<Transform> shifts = new ArrayList<>();
            for (int place = 1; place < wide * high; place++) {
                int row = place / wide;
                double column = place % wide + (layout.chosen() == 1 && row % 2 == 1 ? 0.5 : 0);
                shifts.add(Transform.shift(new Vertex(x.times(column), y.times(row))));
            }
            return shifts;
        }
    }

    /** Turned about a centre, evenly over a whole turn or from the start to the end of a smaller angle. */
    record Ring(Setting number, Setting x, Setting y, Setting angle) implements Pattern {
        static Ring about(Vertex center, String unit) {
            return new Ring(
                    Setting.count("count", "Count", 6),
                    Setting.number("centre-x", "Centre", "", center.x().text()),
                    Setting.number("centre-y", "", unit, center.y().text()),
                    Setting.number("angle", "Over", "°", "360"));
        }

        @Override
        public String label() {
            return "Repeat in a ring";
        }

        @Override
        public String hint() {
            return "Click to place the ring's centre, then press Enter.";
        }

        @Override
        public List<Setting> settings() {
            return List.of(number, x, y, angle);
        }

        @Override
        public void point(Vertex at, Box box) {
            x.value().set(at.x().text());
            y.value().set(at.y().text());
        }

        private Vertex center(Revision revision) {
            return new Vertex(Typed.length(x.text(), revision), Typed.length(y.text(), revision));
        }

        @Override
        public List<Transform> transforms(Revision revision) {
            int places = count(number, revision);
            double degrees = Typed.number(angle.text(), revision);
            if (degrees == 0 || Math.abs(degrees) > 360) {
                throw new Typed.Refusal("The angle must lie between −360° and 360°, and not be zero.");
            }
            Vertex center = center(revision);
            List<Transform> turns = new ArrayList<>();
            for (int place = 1; place < places; place++) {
                turns.add(
                        Transform.rotation(center, degrees * place / (Math.abs(degrees) == 360 ? places : places - 1)));
            }
            return turns;
        }

        @Override
        public void show(Overlay overlay, Revision revision, Box view, Box box) {
            overlay.guide(center(revision).point(), box.center());
            overlay.dot(center(revision).point());
        }
    }
}

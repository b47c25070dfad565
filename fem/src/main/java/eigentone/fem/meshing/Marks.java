package eigentone.fem.meshing;

import eigentone.fem.model.Model;
import eigentone.fem.model.Place;
import eigentone.fem.model.Response;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;

/** Numbers the segments and groups that a model's boundaries and loads name. They are the first marks of its mesh. */
final class Marks {
    /**
     * A place and its first use.
     *
     * @param path where that is in the model file
     * @param user the boundary or the load, for messages
     */
    record Mark(Place place, String path, String user) {}

    private final Model model;
    private final List<Mark> marks = new ArrayList<>();

    Marks(Model model) {
        this.model = model;
        for (int i = 0; i < model.boundaries().size(); i++) {
            add(
                    model.boundaries().get(i).place(),
                    "boundaries." + i,
                    Geometry.describe(model.boundaries().get(i)));
        }
        List<Response.Load> loads = model.response().map(Response::loads).orElse(List.of());
        for (int i = 0; i < loads.size(); i++) {
            if (loads.get(i) instanceof Response.WallAcceleration wall) {
                add(wall.place(), "response.loads." + i, "the load");
            }
        }
    }

    private void add(Place place, String path, String user) {
        if (!(place instanceof Place.OnOutline) && number(place) < 0) {
            marks.add(new Mark(place, path, user));
        }
    }

    List<Mark> all() {
        return marks;
    }

    /** The number of a place's mark, or −1. */
    int number(Place place) {
        for (int i = 0; i < marks.size(); i++) {
            if (areSame(marks.get(i).place(), place)) {
                return i;
            }
        }
        return -1;
    }

    /** Segments are compared by their ends, which spares every start the generating of two records' methods. */
    private static boolean areSame(Place one, Place other) {
        return (one instanceof Place.OnSegment a && other instanceof Place.OnSegment b)
                ? a.segment().from().equals(b.segment().from())
                        && a.segment().to().equals(b.segment().to())
                : one.equals(other);
    }

    int[] edgesOn(Place place, Mesh mesh) {
        return place instanceof Place.OnOutline outline
                ? mesh.edgesOnOutline(model.regionIndex(outline.region()))
                : mesh.edgesOnMark(number(place));
    }
}

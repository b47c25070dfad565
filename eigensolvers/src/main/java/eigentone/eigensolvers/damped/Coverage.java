package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Band;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The cells of a sector that are still open: those in which an eigenvalue may be unknown. */
final class Coverage {
    /** Within this share of |σ| from s = 0, the pole of a zero eigenvalue keeps the residual bound from holding. */
    private static final double APEX = 0.05;

    /** Cells are not halved below this share of a run's reach, nor of half their distance from its shift. */
    private static final double FINEST = 0.12;

    /** A Ritz value this accurate is known well enough to tell on which side of an outline it is. */
    private static final double PLACED = 1e-4;

    private List<Cell> open = new ArrayList<>();

    Coverage(Cell sector) {
        open.add(sector);
    }

    /** The open cells within a band, which is made to end on cuts, from the bottom up. */
    List<Cell> openIn(Band band) {
        for (double omega : new double[] {band.low(), band.high()}) {
            List<Cell> cut = new ArrayList<>();
            for (Cell cell : open) {
                boolean crossed = cell.low() < omega && omega < cell.high();
                cut.addAll(
                        crossed
                                ? List.of(cell.between(cell.low(), omega), cell.between(omega, cell.high()))
                                : List.of(cell));
            }
            open = cut;
        }
        return open.stream()
                .filter(cell -> cell.overlaps(band))
                .sorted(Comparator.comparingDouble(Cell::low))
                .toList();
    }

    void reopen(Cell cell) {
        open.add(cell);
    }

    /**
     * Takes out the pieces within a band that a picture accounts for, and returns them.
     *
     * @param zeros the Ritz values that stand for zero eigenvalues
     * @param spared points whose cells stay open
     */
    List<Cell> clear(Band band, RitzPicture picture, List<RitzPicture.Ritz> zeros, List<Complex> spared) {
        Inspection inspection = new Inspection(picture, zeros, spared);
        for (Cell cell : openIn(band)) {
            open.remove(cell);
            open.addAll(inspection.remainder(cell));
        }
        return inspection.cleared;
    }

    private static final class Inspection {
        private final RitzPicture picture;
        private final List<RitzPicture.Ritz> zeros;
        private final List<Complex> spared;
        private final double apex;
        private final double reach;
        private final List<Cell> cleared = new ArrayList<>();

        Inspection(RitzPicture picture, List<RitzPicture.Ritz> zeros, List<Complex> spared) {
            this.picture = picture;
            this.zeros = zeros;
            this.spared = spared;
            apex = APEX * picture.shift().abs();
            reach = Math.min(picture.clearance(picture.shift()), picture.shift().abs());
        }

        /** What stays open of a cell: the cell itself if no piece of it is cleared. */
        List<Cell> remainder(Cell cell) {
            if (isAccountedFor(cell)) {
                cleared.add(cell);
                return List.of();
            }
            double distance = cell.center().minus(picture.shift()).abs();
            if (cell.size() < FINEST * Math.max(reach, distance / 2) || !(distance < cell.size() || touches(cell))) {
                return List.of(cell);
            }
            int before = cleared.size();
            List<Cell> rest = new ArrayList<>();
            cell.halves().forEach(half -> rest.addAll(remainder(half)));
            return cleared.size() == before ? List.of(cell) : rest;
        }

        private boolean touches(Cell cell) {
            return picture.excludes(cell.center()) || cell.corners().stream().anyMatch(picture::excludes);
        }

        private boolean isAccountedFor(Cell cell) {
            double clip = apex / Math.hypot(1, cell.most());
            for (RitzPicture.Ritz ritz : picture.values()) {
                double size = ritz.value().abs();
                if (!ritz.seen() || zeros.contains(ritz)) {
                    continue;
                }
                // What lies this near to the origin is better resolved from a shift of its own size.
                boolean blocks = cell.holds(ritz.value())
                        ? picture.isOpen(ritz) || size < apex / 4
                        : cell.low() < clip && size < apex && ritz.error() > PLACED;
                if (blocks) {
                    return false;
                }
            }
            Cell outside = cell.low() < clip ? cell.between(clip, Math.max(2 * clip, cell.high())) : cell;
            return spared.stream().noneMatch(cell::holds) && picture.excludes(outside.corners());
        }
    }
}

/**
 * Triangulates a layout. {@link eigentone.mesh.generation.Mesher} is the entrance and lists the steps: sizes, chords
 * along the borders, their constrained Delaunay triangulation, filling, refinement, smoothing and numbering.
 */
@NullMarked
package eigentone.mesh.generation;

import org.jspecify.annotations.NullMarked;

package org.dprom.core.moving;

import java.io.Serializable;
import java.util.List;
import org.dprom.core.fem.FullModel;

/**
 * How to make the basis on any geometry, such that it varies smoothly with the defects.
 *
 * @param modes the lowest modes of the anchor, over the unknowns
 * @param iterations the subspace iterations that carry them to another geometry
 * @param forces the fixed forces that steps refer to
 * @param steps the further vectors, in the order in which they are orthogonalised
 * @param stepVectors each step's orthonormal vector at the anchor, to align other builds with
 * @param scales what each step's vector is multiplied by, to have unit mass at the anchor
 * @param ringing the linear vectors, which come last
 */
record Recipe(
        double[][] modes,
        int iterations,
        List<double[]> forces,
        List<Step> steps,
        double[][] stepVectors,
        double[] scales,
        RingingModes ringing)
        implements Serializable {
    /** The forces on a build of the stresses of the anchor's step vectors. */
    List<double[]> anchorForces(Brief brief, FullModel build) {
        return steps.isEmpty()
                ? List.of()
                : List.of(build.carriedForces(brief.geometry().solidAt(brief.anchor()), stepVectors));
    }

    /** Whether many directions move at once. If not, pulls stand for the vibrations wherever their check is dear. */
    boolean rings(Brief brief) {
        return brief.condensed() || ringing.count() > 0;
    }

    int size() {
        return modes.length + steps.size() + ringing.count();
    }
}

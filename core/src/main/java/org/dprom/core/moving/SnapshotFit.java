package org.dprom.core.moving;

import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dprom.core.model.ParametricModel;
import org.dprom.core.model.Snapshot;
import org.dprom.core.polynomial.Interpolant;
import org.dprom.core.polynomial.Polynomial;
import org.dprom.core.polynomial.Powers;

/** Interpolates every array of a snapshot on one sparse grid. */
final class SnapshotFit {
    private final int size;
    private final int nonlinearSize;
    private final int modalSize;
    private final SortedMap<String, Interpolant> parts = new TreeMap<>();
    private final Interpolant grid;

    /** Starts from the snapshot at the first node of every variable. */
    SnapshotFit(double[][] nodes, Snapshot anchor) {
        size = anchor.size();
        nonlinearSize = anchor.nonlinearSize();
        modalSize = anchor.modalSize();
        anchor.parts().keySet().forEach(name -> parts.put(name, new Interpolant(nodes)));
        grid = Objects.requireNonNull(parts.get(ParametricModel.MASS));
        add(Powers.none(nodes.length), anchor);
    }

    /** The terms so far, with their points and Newton polynomials. */
    Interpolant grid() {
        return grid;
    }

    void add(Powers term, Snapshot built) {
        parts.forEach((name, part) ->
                part.add(term, Objects.requireNonNull(built.parts().get(name))));
    }

    Snapshot at(double[] point) {
        SortedMap<String, double[]> values = new TreeMap<>();
        parts.forEach((name, part) -> values.put(name, part.evaluate(point)));
        return new Snapshot(size, nonlinearSize, modalSize, values);
    }

    ParametricModel model(Region region, double totalMass) {
        SortedMap<String, Polynomial> polynomials = new TreeMap<>();
        parts.forEach((name, part) -> polynomials.put(name, part.polynomial()));
        return new ParametricModel(
                size,
                nonlinearSize,
                modalSize,
                totalMass,
                region.centre(),
                region.halfWidth(),
                polynomials,
                new TreeMap<>());
    }
}

package org.dprom.core.moving;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.dprom.core.analysis.LinearResponse;
import org.dprom.core.basis.Span;
import org.dprom.core.fem.FullModel;
import org.dprom.core.linalg.Dense;
import org.dprom.core.linalg.Eigenpairs;
import org.dprom.core.linalg.Vectors;
import org.dprom.core.model.Bases;
import org.dprom.core.model.Snapshot;

/**
 * The linear vectors that complete a basis for the inertia: the lowest modes of the structure when it is held still in
 * all the basis's other directions, like the fixed-interface modes of component mode synthesis. They can never depend
 * on those directions, and they change no static result.
 *
 * @param shapes on the anchor, over the unknowns
 */
record RingingModes(double[][] shapes) implements Serializable {
    static final RingingModes NONE = new RingingModes(new double[0][]);

    /** Each mode costs every build two solves, and every sample a row of its matrices. */
    static final int MAX_COUNT = 150;

    private static final int MIN_GROWTH = 4;
    private static final double GROWTH = 1.4;

    /** From random shapes. The lower modes converge in these, and the upper ones guard them. */
    private static final int STARTING_ITERATIONS = 4;

    private static final int TRACKING_ITERATIONS = 2;

    /** More modes are kept only if they shrink the error to this share. */
    private static final double WORTHWHILE = 0.7;

    /** Low modes dominate a random shape once it has been solved for, and leave this little of the high ones. */
    private static final double MIN_LEFT = 1e-9;

    int count() {
        return shapes.length;
    }

    /** Their counterparts on a build, which vary smoothly with its geometry. */
    List<double[]> on(Build build) {
        return shapes.length == 0
                ? List.of()
                : new ModeTracker(build.model(), shapes, build.span())
                        .iterate(TRACKING_ITERATIONS)
                        .modes();
    }

    /**
     * At least {@code minCount} modes of a build, found from these, and as many as it takes to give the full model's
     * linear response within a tolerance.
     */
    RingingModes completing(
            Brief brief, Build build, Snapshot snapshot, int minCount, LinearResponse truth, double tolerance) {
        List<double[]> basis = build.basis();
        int maxCount = Math.min(MAX_COUNT, build.model().size() - basis.size());
        Span span = build.span();
        List<double[]> found = iterate(build.model(), span, shapes, 1);
        Snapshot wider = snapshot.withLinear(build.model(), basis, found, brief.nominal());
        List<double[]> all = new ArrayList<>(basis);
        all.addAll(found);
        int best = 0;
        double bestError = Double.POSITIVE_INFINITY;
        while (true) {
            int count = all.size() - basis.size();
            double error = brief.linearResponse(wider).errorAgainst(truth);
            if (count <= minCount || error <= Math.max(tolerance, WORTHWHILE * bestError)) {
                best = count;
                bestError = error;
            }
            int wanted = Math.min(
                    maxCount, count < minCount ? minCount : Math.max(count + MIN_GROWTH, (int) (GROWTH * count)));
            found = count >= minCount && error <= tolerance
                    ? List.of()
                    : iterate(build.model(), span, random(build.model().size(), count, wanted), STARTING_ITERATIONS);
            if (found.isEmpty()) {
                return new RingingModes(
                        all.subList(basis.size(), basis.size() + best).toArray(double[][]::new));
            }
            wider = wider.withLinear(build.model(), all, found, brief.nominal());
            all.addAll(found);
        }
    }

    private static double[][] random(int size, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(
                        seed -> new SplittableRandom(seed).doubles(size, -1, 1).toArray())
                .toArray(double[][]::new);
    }

    /** Subspace iteration outside a span. The Ritz vectors, at unit mass, also join the span. */
    private static List<double[]> iterate(FullModel model, Span held, double[][] starts, int iterations) {
        List<double[]> vectors = List.of(starts);
        double[][] inertias = model.mass().multiply(starts, model.threads());
        int known = held.vectors().size();
        for (int iteration = 1; iteration <= iterations && inertias.length > 0; iteration++) {
            Span span = iteration == iterations ? held : held.copy();
            for (double[] solved : model.solve(inertias)) {
                span.add(solved, MIN_LEFT);
            }
            vectors = List.copyOf(span.vectors().subList(known, span.vectors().size()));
            inertias = model.mass().multiply(vectors.toArray(double[][]::new), model.threads());
        }
        if (vectors.isEmpty()) {
            return vectors;
        }
        Eigenpairs flexibilities = Dense.symmetricEigen(Bases.products(vectors, List.of(inertias)));
        List<double[]> ritz = new ArrayList<>();
        for (int k = vectors.size() - 1; k >= 0 && flexibilities.values()[k] > 0; k--) {
            double[] shape = Bases.combine(vectors, flexibilities.vectors()[k]);
            Vectors.scale(1 / Math.sqrt(flexibilities.values()[k]), shape);
            ritz.add(shape);
        }
        return ritz;
    }
}

package org.dprom.core.moving;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.analysis.Specimen;
import org.dprom.core.basis.Span;
import org.dprom.core.linalg.Vectors;

/**
 * A condensed derivative has no inertia and moves no probe. Those get a coordinate whose inertia would shift the phase
 * of a direction that the results see, or whose displacement a probe would read. The full model's residual cannot show
 * the first, since it is taken at rest.
 */
final class InertialDerivatives {
    /** A shift of frequency shows in the results over about this many radians. */
    private static final double PHASE = 30;

    /** Each is a nonlinear coordinate, and a sample's cost grows as the fourth power of those. */
    private static final int MAX_DERIVATIVES = 16;

    private InertialDerivatives() {}

    static void addTo(Brief brief, Build build) {
        if (!brief.condensed()) {
            return;
        }
        List<double[]> basis = build.basis();
        Specimen specimen = brief.specimen(build.snapshot(brief, basis));
        List<Direction> directions = build.modeDirections();
        Map<Step, Double> effects = new LinkedHashMap<>();
        build.prepare(directions.stream()
                .flatMap(a -> directions.stream().map(b -> Step.pair(a, b)))
                .toList());
        for (AnalysisPlan.Entry entry : brief.plan().entries()) {
            if (entry.isDynamic()) {
                List<double[]> states =
                        brief.plan().only(entry).runner().trace(specimen).states();
                weighDerivatives(build, new Motion(build.model(), basis, specimen, states), effects);
            }
        }
        build.add(
                effects.keySet().stream()
                        .filter(step -> effects.getOrDefault(step, 0.0) > brief.tolerance())
                        .sorted(Comparator.comparing(effects::get, Comparator.reverseOrder()))
                        .limit(MAX_DERIVATIVES)
                        .toList(),
                FirstSteps.MIN_LEFT);
    }

    private static void weighDerivatives(Build build, Motion motion, Map<Step, Double> effects) {
        List<Direction> directions = build.modeDirections();
        List<double[]> shapes = directions.stream()
                .map(direction -> build.vector(Step.series(direction, 1)))
                .toList();
        double[] amplitudes = shapes.stream().mapToDouble(motion::amplitude).toArray();
        double[] masses = shapes.stream().mapToDouble(motion::squaredMassNorm).toArray();
        double[] shares = new double[amplitudes.length];
        Arrays.setAll(shares, k -> amplitudes[k] * motion.visibility(shapes.get(k)));
        Span span = build.condensedSpans().primary();
        for (int j = 0; j < amplitudes.length; j++) {
            for (int i = 0; i <= j && amplitudes[j] > 0; i++) {
                Step step = Step.pair(directions.get(i), directions.get(j));
                double[] outside = build.vector(step);
                span.deflate(outside);
                Vectors.scale(amplitudes[i] * amplitudes[j], outside);
                double inertia = motion.squaredMassNorm(outside);
                double shift = inertia == 0
                        ? 0
                        : inertia
                                * Math.max(
                                        shares[i] / (masses[i] * amplitudes[i] * amplitudes[i]),
                                        shares[j] / (masses[j] * amplitudes[j] * amplitudes[j]));
                effects.merge(step, Math.max(PHASE * shift, motion.reading(outside)), Math::max);
            }
        }
    }
}

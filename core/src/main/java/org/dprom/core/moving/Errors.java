package org.dprom.core.moving;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What the checks of a basis found, by analysis, on the scale of {@code reduction.tolerance}.
 *
 * @param linear in the linear part of forced vibrations, which only more ringing modes can mend
 * @param nonlinear in pulls, and by the full model's residual
 * @param unchecked the analyses at whose amplitudes the full model could not be solved
 */
record Errors(Map<String, Double> linear, Map<String, Double> nonlinear, Set<String> unchecked)
        implements Serializable {
    /** Empty, to be filled. */
    static Errors none() {
        return new Errors(new TreeMap<>(), new TreeMap<>(), new TreeSet<>());
    }

    /** The worse of two findings for each analysis. */
    Errors and(Errors other) {
        Errors both = none();
        for (Errors each : List.of(this, other)) {
            each.linear.forEach((analysis, error) -> both.linear.merge(analysis, error, Math::max));
            each.nonlinear.forEach((analysis, error) -> both.nonlinear.merge(analysis, error, Math::max));
            both.unchecked.addAll(each.unchecked);
        }
        return both;
    }

    double worstLinear() {
        return linear.values().stream().reduce(0.0, Math::max);
    }

    double worstNonlinear() {
        return nonlinear.values().stream().reduce(0.0, Math::max);
    }

    double worst() {
        return Math.max(worstLinear(), worstNonlinear());
    }

    double of(String analysis) {
        return Math.max(linear.getOrDefault(analysis, 0.0), nonlinear.getOrDefault(analysis, 0.0));
    }
}

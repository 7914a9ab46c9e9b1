package org.dprom.core.moving;

import java.util.List;
import org.dprom.core.analysis.AnalysisPlan;

/** How a basis gets its nonlinear tensors. */
enum Nonlinearity {
    /** Galerkin's method: right at any rotation, if few directions move at once. */
    GALERKIN,

    /**
     * {@link Condensation} on the modes: right for any number of them, at moderate rotations. A load's static shape stays
     * linear, since it spans parts that have nothing to do with each other, and would carry one's nonlinear force to another.
     */
    CONDENSED;

    /** The ways that may suit these analyses, the most promising first. A static load needs its own shape nonlinear. */
    static List<Nonlinearity> toTry(Brief brief) {
        AnalysisPlan plan = brief.plan();
        if (plan.isLinear() || plan.entries().stream().anyMatch(AnalysisPlan.Entry::isSlow)) {
            return List.of(GALERKIN);
        }
        return brief.isBroadband() ? List.of(CONDENSED, GALERKIN) : List.of(GALERKIN, CONDENSED);
    }
}

package org.dprom.core.moving;

import java.util.List;
import org.dprom.core.analysis.LinearResponse;
import org.dprom.core.model.Snapshot;
import org.dprom.core.residual.GalerkinModel;

/**
 * The Krylov vectors of a condensed basis: each load's static shape times powers of K^-1 M. They hold just what the load
 * drives, so a few often do the work of dozens of ringing modes. But high powers turn quickly with the geometry.
 */
final class LoadMoments {
    private static final int MAX_MOMENT = 6;

    /** The anchor is often symmetric, and other geometries ring more. So it aims at this share of what is allowed. */
    private static final double MARGIN = 0.1;

    private LoadMoments() {}

    /** Adds as many as it takes to give the full model's linear response, and returns that response. */
    static LinearResponse addTo(Brief brief, Build build) {
        Snapshot linear = Snapshot.of(build.model(), build.basis(), build.modeCount(), brief.nominal(), true);
        GalerkinModel model = build.galerkinModel(brief, linear, List.of());
        LinearResponse truth = VibrationCheck.reference(brief, model.copy());
        List<Step> level =
                build.steps().stream().filter(step -> step.order() == 1).toList();
        for (int moment = 1; moment <= MAX_MOMENT && !level.isEmpty(); moment++) {
            if (model.linearResponse(brief.plan()).errorAgainst(truth)
                    <= MARGIN * VibrationCheck.allowedLinearError(brief)) {
                break;
            }
            List<Step> next = level.stream()
                    .map(step -> Step.series(step.first().nextMoment(), 1))
                    .toList();
            build.add(next, FirstSteps.MIN_LEFT);
            level = next.stream().filter(build.steps()::contains).toList();
            model.addLinear(level.stream().map(build::vector).toList(), 0);
        }
        return truth;
    }
}

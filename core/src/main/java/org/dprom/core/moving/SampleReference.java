package org.dprom.core.moving;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.analysis.Outcome;
import org.dprom.core.fem.FullModel;
import org.dprom.core.model.Geometry;
import org.dprom.core.model.NominalModes;
import org.dprom.core.residual.GalerkinModel;
import org.dprom.core.residual.KrylovResponse;
import org.dprom.core.residual.ResidualCorrection;
import org.dprom.core.study.Study;

/**
 * The full model's answer to one vibration analysis of one sample, where running it there would take too long. A basis
 * is made on the sample's own geometry, apart from any stored model. A Krylov space makes its linear part that of the
 * full model, and the full model's residual corrects the rest.
 *
 * @param motion the largest root mean square displacement
 * @param uncertainty an estimate of the relative error that is left in any column
 */
public record SampleReference(Outcome outcome, double motion, double uncertainty) {
    /** A correction is itself right to about this share, since it is interpolated and takes one step. */
    private static final double CORRECTION_ERROR = 0.2;

    private static final int MAX_ENRICHMENTS = 3;
    private static final int SERIES_ORDER = 4;

    /** What the linear part and the inertial derivatives are held to, as a share of the wanted uncertainty. */
    private static final double LINEAR_SHARE = 0.3;

    private record Attempt(int modes, Optional<SampleReference> reference) {
        double uncertainty() {
            return reference.map(SampleReference::uncertainty).orElse(Double.POSITIVE_INFINITY);
        }
    }

    /** For a plan of one analysis; nothing if the full model does not settle at the states that it reaches. */
    public static Optional<SampleReference> of(
            Geometry geometry, FullModel sample, NominalModes nominal, AnalysisPlan single, double wanted) {
        Brief brief = new Brief(
                geometry,
                new double[0],
                nominal,
                single,
                SERIES_ORDER,
                LINEAR_SHARE * wanted,
                geometry.structure().solid().mass(),
                sample.size() > Study.LARGE_MODEL,
                Nonlinearity.GALERKIN);
        return RecipeSearch.search(
                        brief,
                        (nonlinearity, minModes) -> attempt(brief.with(nonlinearity), sample, minModes, wanted),
                        Attempt::uncertainty,
                        Attempt::modes,
                        wanted)
                .get(0)
                .reference();
    }

    private static Attempt attempt(Brief brief, FullModel sample, int minModes, double wanted) {
        Build build = FirstSteps.build(brief, sample, minModes);
        for (int round = 0; ; round++) {
            GalerkinModel model = build.galerkinModel(brief, build.snapshot(brief, build.basis()), List.of());
            double linear = KrylovResponse.converge(model, brief.plan(), brief.tolerance())
                    .uncertainty();
            Optional<ResidualCorrection> correction =
                    ResidualCorrection.of(model, brief.plan(), VibrationCheck.maxStates(brief));
            Attempt attempt = new Attempt(
                    build.modeCount(),
                    correction.map(found -> new SampleReference(
                            found.corrected(), found.motion(), linear + CORRECTION_ERROR * found.error())));
            if (correction.isEmpty()
                    || attempt.uncertainty() <= Math.max(wanted, 2 * linear)
                    || brief.condensed()
                    || round == MAX_ENRICHMENTS) {
                return attempt;
            }
            Enrichment.mend(
                    build, VibrationCheck.misses(build, correction.get(), attempt.uncertainty() / wanted), Set.of());
        }
    }
}

package org.dprom.core.moving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.fem.FullModel;
import org.dprom.core.input.InputException;
import org.dprom.core.linalg.Packed;
import org.dprom.core.linalg.Vectors;
import org.dprom.core.mesh.Decimals;
import org.dprom.core.model.Geometry;
import org.dprom.core.model.NominalModes;
import org.dprom.core.model.ParametricModel;
import org.dprom.core.model.ReducedModel;
import org.dprom.core.model.Reduction;
import org.dprom.core.polynomial.Powers;
import org.dprom.core.study.MemoryNeeds;
import org.dprom.core.study.Study;
import org.dprom.core.work.Progress;
import org.dprom.core.work.Workers;

/** Job 1 of the moving model, as its stages: the region, the recipe of the basis, and the fit. */
public final class MovingReducer {
    private static final int MOST_FAR_SITES = 6;
    private static final double[] PART_WAYS = {0.3, 0.85, 0.45};
    /** A large model has few sites, so they serve both as far points and as points between the nodes. */
    private static final double REACH_OF_LARGE_MODEL = 0.87;

    /** The checks' sites are few, so some samples buckle a little later than any of them. */
    private static final double BEYOND_CHECKS = 1.25;

    /** Beyond this share of its size a part has turned over: it hardly moves as the load grows, so no pull tests it. */
    private static final double FARTHEST_REACH = 0.3;

    private final Study study;
    private final Brief brief;
    private final Region region;
    private final Builds builds;
    private final List<double[]> sites;
    private final RecipePlanner.Plan plan;
    private final int visits;

    /** Finds the basis. It closes the nominal model, whose factor the builds need the room of. */
    public MovingReducer(
            Study study,
            AnalysisPlan analyses,
            FullModel nominal,
            NominalModes modes,
            ReducedModel.Shapes shapes,
            Workers workers,
            Progress progress) {
        this.study = study;
        Geometry geometry = new Geometry(study.structure(), shapes, nominal.sparsity());
        boolean large = study.unknowns() > Study.LARGE_MODEL;

        region = new Region(study, geometry);
        brief = new Brief(
                geometry,
                region.anchor(),
                modes,
                analyses.withReach(farthestReach()),
                study.reduction().tolerance(),
                study.structure().solid().mass(),
                large);

        builds = new Builds(
                workers,
                (long) MemoryNeeds.of(study).matrices() + nominal.symbolic().bytes());
        int varying = region.varying().size();
        sites = large
                ? region.checkPoints(Math.min(MOST_FAR_SITES, Math.max(2, varying / 2)), REACH_OF_LARGE_MODEL)
                : region.checkPoints(Math.min(MOST_FAR_SITES, 2 * varying), 1, PART_WAYS);
        progress.note("The moving model of " + varying + " varying defects should take about "
                + expectedBuilds(varying, sites.size()) + " builds, each a factorisation of the full model.");
        try (FullModel anchor = anchor(nominal, geometry)) {
            RecipePlanner planner = new RecipePlanner(
                    study,
                    brief,
                    anchor,
                    sites.stream().map(region::amplitudesAt).toList(),
                    builds);
            plan = planner.plan();
            visits = planner.visits();
        }
    }

    /** From all monomials of degree 2 and each defect's cube, to a few times that. */
    private static String expectedBuilds(int defects, int sites) {
        int least = Packed.pairs(defects + 1) + defects + sites;
        return defects == 0 ? "1" : least + " to " + Math.max(3, 2 * defects - 1) * least;
    }

    private FullModel anchor(FullModel nominal, Geometry geometry) {
        if (Vectors.maxAbs(region.anchor()) == 0) {
            return nominal;
        }
        nominal.close();
        if (geometry.worstSqueeze(region.anchor()).ratio() <= 0) {
            throw new InputException("defects: in the middle of their ranges, " + Decimals.list(region.anchor())
                    + ", the defects invert elements. Check the sizes and units of their shapes and distributions.");
        }
        FullModel anchor = geometry.at(region.anchor(), nominal.threads());
        anchor.startModesFrom(brief.nominal().vectors(study.structure()));
        return anchor;
    }

    /** Builds and fits until the tolerance is met. */
    public Reduction fit() {
        AdaptiveFit adaptive = new AdaptiveFit(brief, region, plan, builds);
        double error = adaptive.refine(sites);
        ParametricModel model = adaptive.fit().model(region, brief.totalMass());
        return new Reduction(
                plan.basis().stream().map(study.structure().unknowns()::expand).toList(),
                Optional.of(model),
                checkedReach(),
                notes(adaptive.fit().grid().terms(), error),
                warnings(error));
    }

    private double farthestReach() {
        return FARTHEST_REACH * study.mesh().size();
    }

    /** If the checks all agree with the full model, samples may go as far as they went. */
    private double checkedReach() {
        boolean confirmed = plan.tracked() && plan.isSolved() && plan.error() <= brief.tolerance();
        return confirmed ? Math.min(farthestReach(), BEYOND_CHECKS * plan.farthestCritical()) : 0;
    }

    private List<String> notes(List<Powers> terms, double error) {
        List<String> notes = new ArrayList<>();
        notes.add("The moving model has " + plan.recipe().size() + " coordinates, "
                + plan.recipe().modes().length + " of them modes, from " + terms.size() + " fitted builds and "
                + visits + " for checks.");
        if (!sites.isEmpty()) {
            String degrees = region.varying().stream()
                    .map(k -> study.defects().get(k) + " "
                            + terms.stream().mapToInt(term -> term.of(k)).max().orElse(0))
                    .collect(Collectors.joining(", "));
            notes.add("Its degrees are " + degrees + ". At " + sites.size()
                    + " points that were not fitted, the fit's error is " + Decimals.brief(error) + ".");
        }
        if (!brief.isLinear()) {
            notes.add("At the study's load levels its basis is within " + Decimals.brief(plan.error())
                    + " of the full model.");
        }
        return notes;
    }

    private List<String> warnings(double error) {
        List<String> warnings = new ArrayList<>(region.warnings());
        String missed = ", above reduction.tolerance (" + Decimals.brief(brief.tolerance()) + "). ";
        if (!plan.tracked()) {
            warnings.add(
                    "The modes change too much over the defects' range to be tracked. Raise reduction.modes or narrow the"
                            + " distributions, and trust only what verification confirms.");
        }
        if (error > brief.tolerance()) {
            warnings.add("The fit's error is " + Decimals.brief(error) + missed
                    + "Narrow the distributions, drop minor defects, or use variant rom-d or fom-d.");
        }
        if (plan.error() > brief.tolerance()) {
            warnings.add("The basis's error at the study's load levels is " + Decimals.brief(plan.error()) + missed
                    + "Raise reduction.modes, lower the loads, or use variant fom-d.");
        }
        if (!plan.isSolved()) {
            warnings.add(
                    "The full model could not be solved at some of the amplitudes that the analyses reach, so the basis is unchecked there.");
        }
        return warnings;
    }
}

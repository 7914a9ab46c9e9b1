package org.dprom.core.moving;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.dprom.core.analysis.LinearResponse;
import org.dprom.core.fem.FullModel;
import org.dprom.core.model.Snapshot;
import org.jspecify.annotations.Nullable;

/** Tries a recipe on a geometry far from the anchor. */
record Scout(Brief brief, Recipe recipe, List<Step> banned) implements Serializable {
    /**
     * Where to go, with what the full model gave on an earlier visit.
     *
     * @param corrects whether to try the nonlinear part of vibrations too, which is the dearest check
     */
    record Site(
            double[] amplitudes,
            boolean corrects,
            List<Inspection.Tried> truths,
            @Nullable LinearResponse response) implements Serializable {}

    /**
     * What a scout found.
     *
     * @param tracked whether the modes settled, after {@code iterations}
     * @param fragile the steps that turn too far, which the rest of the report does without
     * @param mends steps that would mend its misses; they may refer to {@code newForces}, which follow the recipe's
     * @param response the full model's
     * @param ringing how many ringing modes it takes here
     */
    record Report(
            boolean tracked,
            int iterations,
            List<Step> fragile,
            Snapshot snapshot,
            List<Inspection.Tried> truths,
            List<Inspection.Tried> readings,
            Errors errors,
            List<Step> mends,
            List<double[]> newForces,
            LinearResponse response,
            int ringing)
            implements Serializable {}

    Report visit(Site site, int threads) {
        try (FullModel model = brief.geometry().at(site.amplitudes(), threads)) {
            ModeTracker tracker = new ModeTracker(model, recipe.modes()).iterate(recipe.iterations() - 1);
            boolean tracked = tracker.converge(brief);
            Build build = new Build(model, tracker.modes(), recipe.forces());
            List<Step> fragile = follow(build);
            Inspection inspection = Inspection.of(brief, build, site.truths());
            Snapshot nonlinear = inspection.snapshot();
            LinearResponse response = Objects.requireNonNullElseGet(
                    site.response(), () -> VibrationCheck.reference(brief, build, nonlinear));
            VibrationCheck vibrations = VibrationCheck.of(
                    brief,
                    build,
                    nonlinear,
                    recipe.ringing(),
                    response,
                    site.corrects() && recipe.rings(brief) && tracked && inspection.isNear(brief));
            int ringing = recipe.ringing().count();
            if (tracked && vibrations.errors().worstLinear() > Inspection.SHARE * brief.tolerance()) {
                ringing = recipe.ringing()
                        .completing(
                                brief,
                                build,
                                nonlinear,
                                ringing + 1,
                                response,
                                VibrationCheck.allowedLinearError(brief) / 2)
                        .count();
            }
            Set<Step> excluded = new HashSet<>(banned);
            excluded.addAll(fragile);
            int before = build.steps().size();
            Enrichment.mend(build, inspection.misses(), excluded);
            Enrichment.mend(build, vibrations.misses(), excluded);

            return new Report(
                    tracked,
                    tracker.iterations(),
                    fragile,
                    vibrations.snapshot(),
                    inspection.truths(),
                    inspection.readings(),
                    inspection.errors().and(vibrations.errors()),
                    List.copyOf(build.steps().subList(before, build.steps().size())),
                    List.copyOf(build.forces()
                            .subList(recipe.forces().size(), build.forces().size())),
                    response,
                    ringing);
        }
    }

    /** Adds the recipe's steps, and returns those that it had to leave out. */
    private List<Step> follow(Build build) {
        build.add(recipe.steps(), Build.LEAST_LEFT / 10);
        List<double[]> anchorForces = recipe.anchorForces(brief, build.model());
        while (true) {
            List<Step> kept = build.steps();
            List<double[]> anchor = kept.stream()
                    .map(step -> anchorForces.get(recipe.steps().indexOf(step)))
                    .toList();
            OptionalInt turned = new Alignment(anchor, build.stepVectors()).turned();
            if (turned.isEmpty()) {
                return recipe.steps().stream()
                        .filter(step -> !kept.contains(step))
                        .toList();
            }
            build.remove(List.of(kept.get(turned.getAsInt())));
        }
    }
}

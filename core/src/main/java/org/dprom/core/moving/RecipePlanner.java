package org.dprom.core.moving;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dprom.core.basis.Span;
import org.dprom.core.fem.FullModel;
import org.dprom.core.study.Study;

/**
 * Finds a recipe whose basis agrees with the full model at the study's load levels, at the anchor and at the scouts'
 * sites, and that turns little between them.
 */
final class RecipePlanner {
    private static final int MOST_ROUNDS = 14;
    private static final int MOST_ROUNDS_OF_LARGE_MODEL = 4;
    private static final int FIRST_SITES = 2;
    private static final double POOR = 0.01;
    private static final int MOST_WIDENINGS = 3;
    /** Beyond this many vectors after the modes, tensors cost more than the accuracy is worth. */
    private static final int MOST_STEPS = 45;

    private static final int MOST_MENDS_PER_ROUND = 5;
    /** A scout's fixed force that is mostly in the basis already has been covered by another scout's. */
    private static final double NEW_ENOUGH = 0.4;
    /** A first step must be clearly independent; one that is merely nearly so comes back if a trial needs it. */
    private static final double FIRST_STEP_LEFT = 2e-3;

    /**
     * The outcome.
     *
     * @param basis the anchor's, over the unknowns
     * @param reports from the sites, in their order
     */
    record Plan(Recipe recipe, List<double[]> basis, Inspection anchor, List<Scout.Report> reports) {
        List<Step> fragile() {
            return reports.stream()
                    .flatMap(report -> report.fragile().stream())
                    .distinct()
                    .toList();
        }

        double error() {
            return Math.max(
                    anchor.error(),
                    reports.stream().mapToDouble(Scout.Report::error).max().orElse(0));
        }

        /** Whether the full model answered every trial. */
        boolean isSolved() {
            return anchor.unsolved() == 0 && reports.stream().allMatch(report -> report.unsolved() == 0);
        }

        /** The largest root mean square displacement at which stability was tried. */
        double farthestCritical() {
            return Stream.concat(anchor.truths().stream(), reports.stream().flatMap(report -> report.truths().stream()))
                    .filter(tried -> tried.trial().purpose() == Trial.Purpose.STABILITY)
                    .mapToDouble(tried -> tried.reading().motion())
                    .max()
                    .orElse(0);
        }

        boolean tracked() {
            return reports.stream().allMatch(Scout.Report::tracked);
        }
    }

    private final Study study;
    private final Brief brief;
    private final FullModel anchor;
    private final Builds builds;
    private final Set<Step> banned = new LinkedHashSet<>();
    private final List<Scout.Site> sites = new ArrayList<>();
    private double[][] modes = {};
    private Build build;
    private int iterations = 1;
    private int visits;
    /** Only the first sites are visited until they pass, since what mends them mends most others. */
    private int activeSites;

    RecipePlanner(Study study, Brief brief, FullModel anchor, List<double[]> siteAmplitudes, Builds builds) {
        this.study = study;
        this.brief = brief;
        this.anchor = anchor;
        this.builds = builds;
        siteAmplitudes.forEach(amplitudes -> sites.add(new Scout.Site(amplitudes, List.of())));
        activeSites = Math.min(FIRST_SITES, sites.size());
        build = start(0);
    }

    Plan plan() {
        int rounds = brief.large() ? MOST_ROUNDS_OF_LARGE_MODEL : MOST_ROUNDS;
        Inspection inspection = mendAnchor(rounds);
        Optional<Plan> best = Optional.empty();
        boolean stalled = false;
        for (int round = 1, widenings = 0; ; round++) {
            boolean last = stalled || round >= rounds || build.steps().size() >= MOST_STEPS;
            Plan plan = scout(inspection, last || round > rounds / 2);
            if (!plan.tracked() && widenings++ < MOST_WIDENINGS && modes.length < anchor.size()) {
                build = start(modes.length + 2 * widenings);
                inspection = mendAnchor(rounds);
                best = Optional.empty();
                continue;
            }
            boolean usable = plan.fragile().isEmpty() && plan.reports().size() == sites.size();
            if (usable && (best.isEmpty() || plan.error() < best.get().error())) {
                best = Optional.of(plan);
            }
            if (best.isPresent() && (last || isAccurate(best.get()))) {
                return best.get();
            }
            int bans = banned.size();
            banned.addAll(plan.fragile());
            build.remove(plan.fragile());
            if (!last) {
                adopt(plan);
                Enrichment.mend(build, inspection.misses(), banned);
            }
            stalled =
                    banned.size() == bans && build.steps().equals(plan.recipe().steps());
            inspection = Inspection.of(brief, build, inspection.truths());
            if (brief.large()
                    && isAccurate(plan)
                    && inspection.misses().isEmpty()
                    && plan.reports().size() == sites.size()) {
                // The scouts passed without their fragile steps, and another visit would cost as much as the first.
                return current(inspection, plan.reports());
            }
        }
    }

    /** How many builds the scouts have made. */
    int visits() {
        return visits;
    }

    private boolean isAccurate(Plan plan) {
        return plan.error() <= Inspection.SHARE * brief.tolerance();
    }

    private Build start(int leastModes) {
        modes = AnchorModes.of(anchor, brief, leastModes);
        iterations = 1;
        banned.clear();
        Build started = new Build(anchor, List.of(modes), List.of());
        started.add(FirstSteps.of(study, brief, started, modes), FIRST_STEP_LEFT);
        return started;
    }

    /** A poor basis is too stiff and understates the amplitudes, so they are found again once it has been mended. */
    private Inspection mendAnchor(int rounds) {
        Inspection inspection = Inspection.of(brief, build, List.of());
        for (int round = 0;
                round < rounds
                        && !inspection.misses().isEmpty()
                        && build.steps().size() < MOST_STEPS;
                round++) {
            Enrichment.mend(build, inspection.misses(), banned);
            inspection = Inspection.of(
                    brief, build, round == 0 && inspection.error() > POOR ? List.of() : inspection.truths());
        }
        return inspection;
    }

    /** Visits the first sites, and the rest once those have passed or there is no more time to wait for that. */
    private Plan scout(Inspection inspection, boolean everywhere) {
        Plan plan = current(inspection, visit(0));
        if (activeSites < sites.size() && (everywhere || (isAccurate(plan) && plan.tracked()))) {
            int visited = activeSites;
            activeSites = sites.size();
            plan = current(
                    inspection,
                    Stream.concat(plan.reports().stream(), visit(visited).stream())
                            .toList());
        }
        return plan;
    }

    private List<Scout.Report> visit(int first) {
        Scout scout = new Scout(brief, recipe(), List.copyOf(banned));
        List<Scout.Report> reports = builds.visit(scout, List.copyOf(sites.subList(first, activeSites)));
        visits += reports.size();
        for (int k = 0; k < reports.size(); k++) {
            Scout.Report report = reports.get(k);
            sites.set(
                    first + k,
                    new Scout.Site(sites.get(first + k).amplitudes(), report.tracked() ? report.truths() : List.of()));
            iterations = Math.max(iterations, report.iterations());
        }
        return reports;
    }

    private Plan current(Inspection inspection, List<Scout.Report> reports) {
        return new Plan(recipe(), build.basis(), inspection, reports);
    }

    private Recipe recipe() {
        return new Recipe(
                modes,
                iterations,
                build.forces(),
                build.steps(),
                build.stepVectors().toArray(double[][]::new),
                build.unitMassScales());
    }

    /** Takes over the mends of the scouts that fared worst. */
    private void adopt(Plan plan) {
        int limit = build.steps().size() + MOST_MENDS_PER_ROUND;
        int known = plan.recipe().forces().size();
        boolean first = true;
        for (Scout.Report report : plan.reports().stream()
                .sorted(Comparator.comparingDouble(one -> -one.error()))
                .toList()) {
            for (Step step : report.mends()) {
                boolean refersToNewForce = Stream.of(step.first(), step.second())
                        .anyMatch(direction -> direction.kind() == Direction.Kind.FORCE && direction.index() >= known);
                if (build.steps().size() >= limit || banned.contains(step) || (refersToNewForce && step.order() > 1)) {
                    continue;
                }
                if (!refersToNewForce) {
                    build.add(List.of(step), Build.LEAST_LEFT);
                    if (!build.steps().contains(step)) {
                        banned.add(step);
                    }
                    continue;
                }
                double[] force = report.newForces().get(step.first().index() - known);
                Span.Remainder remainder = build.remainder(anchor.solve(force.clone())[0]);
                if (remainder.left() >= (first ? Build.LEAST_LEFT : NEW_ENOUGH)) {
                    build.add(List.of(Step.series(build.fix(force), 1)), Build.LEAST_LEFT);
                }
            }
            first = false;
        }
    }
}

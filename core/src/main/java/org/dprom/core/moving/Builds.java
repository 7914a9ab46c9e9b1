package org.dprom.core.moving;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.dprom.core.fem.FullModel;
import org.dprom.core.model.Snapshot;
import org.dprom.core.work.Workers;

/** Sends builds to the workers. */
record Builds(Workers workers, long bytesEach) {
    /** A build, with the step that has turned too far from the anchor's there, if any. */
    record Built(Snapshot snapshot, List<Step> turned) implements Serializable {}

    private record Order(Brief brief, Recipe recipe) implements Serializable {
        Built build(double[] amplitudes, int threads) {
            try (FullModel model = brief.geometry().at(amplitudes, threads)) {
                List<double[]> modes = new ModeTracker(model, recipe.modes())
                        .iterate(recipe.iterations())
                        .modes();
                Build build = new Build(model, modes, recipe.forces());
                build.add(recipe.steps(), 0);
                Alignment alignment = new Alignment(recipe.anchorForces(brief, model), build.stepVectors());
                List<double[]> basis = build.basis(alignment.aligned(), recipe.scales());
                return new Built(
                        build.snapshot(brief, basis)
                                .withLinear(model, basis, recipe.ringing().on(build), brief.nominal()),
                        alignment.turned().stream()
                                .mapToObj(recipe.steps()::get)
                                .toList());
            }
        }
    }

    List<Scout.Report> visit(Scout scout, List<Scout.Site> sites) {
        // A scout may factor a tangent beside the stiffness.
        long bytes = scout.brief().isLinear() ? bytesEach : bytesEach * 3 / 2;
        return sites.isEmpty()
                ? List.of()
                : workers.map("checks", scout, sites, site -> Arrays.toString(site.amplitudes()), Scout::visit, bytes);
    }

    List<Built> at(Brief brief, Recipe recipe, List<double[]> amplitudes) {
        return workers.map("builds", new Order(brief, recipe), amplitudes, Arrays::toString, Order::build, bytesEach);
    }
}

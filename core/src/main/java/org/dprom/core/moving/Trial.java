package org.dprom.core.moving;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.analysis.Specimen;
import org.dprom.core.linalg.Vectors;
import org.dprom.core.model.Bases;
import org.dprom.core.restoring.LoadedMode;
import org.dprom.core.restoring.Pull;
import org.dprom.core.restoring.PullSolver;

/** A pull at one of the study's own load levels, and what to read from it. */
record Trial(String analysis, Pull pull, Purpose purpose) implements Serializable {
    /** A frequency errs by half as much as the force, and a phase by tens of times that. */
    private static final double VIBRATION_WEIGHT = 10;

    private static final double DEFLECTION_WEIGHT = 2;
    private static final double STABILITY_WEIGHT = 0.3;
    /** A reading below this share of the motion as a whole is judged against that share. */
    static final double LEAST_READING = 0.05;
    /** Just short of the critical state, where a bifurcation would leave the equilibrium undetermined. */
    private static final double NEAR_CRITICAL = 0.98;

    /**
     * Where a small model's widest vibration is tried, as shares of its amplitude. The others are tried at their peaks.
     */
    private static final double[] SWING = {1, -1, 0.6};

    enum Purpose {
        VIBRATION,
        DEFLECTION,
        STABILITY
    }

    /**
     * What a trial found, in terms that do not depend on the coordinates.
     *
     * @param motion the root mean square displacement
     * @param loadedEigenvalue in units of the lowest nominal one; 0 unless stability is tried
     */
    record Reading(double factor, double yardstick, double[] probes, double motion, double loadedEigenvalue)
            implements Serializable {}

    /** A reading with the state behind it, and the softest mode there if stability is tried. */
    record Finding(Reading reading, double[] state, Optional<double[]> softestMode) {}

    /** The trials of one purpose, for the states that the analyses reach on a specimen. */
    static List<Trial> of(Brief brief, Specimen specimen, Purpose purpose) {
        List<AnalysisPlan.Entry> entries = brief.plan().entries().stream()
                .filter(entry -> purposeOf(entry) == purpose && !entry.isModal())
                .toList();
        Set<String> names = entries.stream().map(AnalysisPlan.Entry::name).collect(Collectors.toSet());
        Map<String, double[]> extremes =
                brief.plan().only(names).runner().run(specimen, false).extremes();
        List<Trial> trials = new ArrayList<>();
        double widest = extremes.values().stream()
                .mapToDouble(state -> specimen.motion(state))
                .max()
                .orElse(0);
        for (AnalysisPlan.Entry entry : entries) {
            double[] state = extremes.get(entry.name());
            if (state != null && Vectors.maxAbs(state) > 0) {
                Pull pull = Pull.reaching(entry, specimen, state);
                boolean swings = purpose == Purpose.VIBRATION && !brief.large() && specimen.motion(state) == widest;
                double[] shares = swings ? SWING : new double[] {purpose == Purpose.STABILITY ? NEAR_CRITICAL : 1};
                Arrays.stream(shares).forEach(share -> trials.add(new Trial(entry.name(), pull.times(share), purpose)));
            }
        }
        return trials;
    }

    private static Purpose purposeOf(AnalysisPlan.Entry entry) {
        return switch (entry.type()) {
            case "buckling" -> Purpose.STABILITY;
            case "static" -> Purpose.DEFLECTION;
            default -> Purpose.VIBRATION;
        };
    }

    /** On a reduced model. Near a bifurcation a pull from rest may take any branch, so it starts from the load path's end. */
    Optional<Finding> run(Brief brief, Specimen reduced) {
        return run(
                brief,
                reduced,
                purpose == Purpose.VIBRATION
                        ? Optional.empty()
                        : Optional.ofNullable(brief.plan()
                                .only(Set.of(analysis))
                                .runner()
                                .run(reduced, false)
                                .extremes()
                                .get(analysis)),
                false);
    }

    /** On a full model, from the reduced one's state. */
    Optional<Finding> run(Brief brief, Specimen full, double[] guess) {
        return run(brief, full, Optional.of(guess), true);
    }

    private Optional<Finding> run(Brief brief, Specimen specimen, Optional<double[]> guess, boolean isFull) {
        return PullSolver.solve(specimen, pull, guess, isFull).map(held -> {
            double[] state = held.state();
            double unit = brief.nominal().eigenvalues()[0];
            Optional<LoadedMode> softest =
                    purpose == Purpose.STABILITY ? LoadedMode.lowest(specimen.system(), state, unit) : Optional.empty();
            Reading reading = new Reading(
                    held.factor(),
                    held.yardstick(),
                    Bases.project(List.copyOf(new TreeMap<>(specimen.probes()).values()), state),
                    specimen.motion(state),
                    softest.map(mode -> mode.eigenvalue() / unit).orElse(0.0));
            return new Finding(reading, state, softest.map(LoadedMode::shape));
        });
    }

    /** The relative error of a reading, weighted by how it would show in the results. */
    double error(Reading reading, Reading truth) {
        double force = Math.abs(reading.factor() - truth.factor()) / truth.yardstick();
        if (purpose == Purpose.STABILITY) {
            double eigenvalue = Math.abs(reading.loadedEigenvalue() - truth.loadedEigenvalue());
            return Math.max(force, STABILITY_WEIGHT * eigenvalue / Math.max(1, Math.abs(truth.loadedEigenvalue())));
        }
        double error = force * (purpose == Purpose.VIBRATION ? VIBRATION_WEIGHT : DEFLECTION_WEIGHT);
        if (purpose == Purpose.VIBRATION) {
            error = Math.max(error, VIBRATION_WEIGHT * Math.abs(reading.motion() / truth.motion() - 1));
        }
        double least = LEAST_READING * Math.max(truth.motion(), Vectors.maxAbs(truth.probes()));
        for (int p = 0; p < truth.probes().length; p++) {
            error = Math.max(
                    error,
                    Math.abs(reading.probes()[p] - truth.probes()[p]) / Math.max(least, Math.abs(truth.probes()[p])));
        }
        return error;
    }
}

package org.dprom.core.verification;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.analysis.Outcome;
import org.dprom.core.analysis.Specimen;
import org.dprom.core.fem.InvertedElementException;
import org.dprom.core.fem.MechanismException;
import org.dprom.core.fem.Unknowns;
import org.dprom.core.linalg.ConvergenceException;
import org.dprom.core.linalg.Vectors;
import org.dprom.core.model.Bases;
import org.dprom.core.restoring.Held;
import org.dprom.core.restoring.Pull;
import org.dprom.core.restoring.PullSolver;
import org.dprom.core.simulation.Simulation;
import org.dprom.core.simulation.Specimens;
import org.dprom.core.statistics.Specification;

/**
 * Solves one sample on both models.
 *
 * @param reduced with overlaps for all the model's modes, as has {@code full}
 * @param basis nodal fields that turn a reduced state into a start for the full model; empty if there are none
 * @param matched the modes that the analyses use
 * @param mostSteps the longest transient that the full model integrates
 * @param followsPaths whether the full model follows load paths to buckling
 */
record SampleCheck(
        Simulation simulation,
        Specification specification,
        Specimens reduced,
        Specimens full,
        Unknowns unknowns,
        List<double[]> basis,
        List<Integer> matched,
        long mostSteps,
        boolean followsPaths)
        implements Serializable {

    /** Statuses that tell of the solver or the model's range, and not of the structure. */
    private static final Set<String> INCONCLUSIVE = Set.of("no-convergence", "too-large");

    record Result(List<Verification.Row> rows, List<String> notes) implements Serializable {}

    /** What the reduced model reached in one analysis. */
    private record Reached(double[] state, double motion, Optional<Pull> pull, Optional<Held> held) {}

    Result run(Verifier.Candidate candidate, int threads) {
        Result result = new Result(new ArrayList<>(), new ArrayList<>());
        Outcome outcome = simulation.solver(threads).solve(candidate.defects(), true);
        if (!outcome.isOk()
                && Arrays.stream(outcome.values()).allMatch(Double::isNaN)
                && !outcome.status().equals("buckled")) {
            result.notes()
                    .add("Sample " + candidate.sample() + " has no results to verify (" + outcome.status() + ").");
            return result;
        }
        Map<String, Reached> reached =
                reduced.maker(threads).with(candidate.defects(), specimen -> reached(specimen, outcome));
        try {
            return full.maker(threads)
                    .with(candidate.defects(), specimen -> compare(candidate, outcome, reached, specimen, result));
        } catch (InvertedElementException | MechanismException | ConvergenceException e) {
            result.notes().add("Sample " + candidate.sample() + " could not be solved on the full model.");
            return result;
        }
    }

    private Map<String, Reached> reached(Specimen specimen, Outcome outcome) {
        Map<String, Reached> reached = new HashMap<>();
        for (AnalysisPlan.Entry entry : simulation.plan().entries()) {
            double[] state = outcome.extremes().get(entry.name());
            if (state != null && Vectors.maxAbs(state) > 0) {
                Optional<Pull> pull = entry.type().equals("static")
                        ? Optional.empty()
                        : Optional.of(Pull.reaching(entry, specimen, state));
                Optional<Held> held = pull.flatMap(given -> PullSolver.solve(specimen, given, Optional.of(state)));
                reached.put(entry.name(), new Reached(state, specimen.motion(state), pull, held));
            }
        }
        return reached;
    }

    private Result compare(
            Verifier.Candidate candidate,
            Outcome outcome,
            Map<String, Reached> reached,
            Specimen specimen,
            Result result) {
        double[] values = outcome.values();
        double[] truth = new double[values.length];
        double[] least = new double[values.length];
        Arrays.fill(truth, Double.NaN);
        int first = 0;
        for (AnalysisPlan.Entry entry : simulation.plan().entries()) {
            int count = entry.columns().size();
            Optional<Reached> state = Optional.ofNullable(reached.get(entry.name()));
            boolean repeated = isRepeated(entry, outcome);
            if (repeated) {
                Outcome solved = simulation
                        .plan()
                        .only(Set.of(entry.name()))
                        .runner()
                        .run(started(specimen, entry, state), false);
                double motion =
                        state.map(Reached::motion).orElse(entry.isModal() ? 1 / Math.sqrt(specimen.totalMass()) : 0);
                System.arraycopy(solved.values(), 0, truth, first, count);
                System.arraycopy(
                        Yardsticks.of(entry, solved.values(), specimen.probes().size(), motion),
                        0,
                        least,
                        first,
                        count);
                addDisagreements(
                        candidate.sample(), entry, Arrays.copyOfRange(values, first, first + count), solved, result);
            }
            if (!repeated || !entry.isSlow()) {
                state.ifPresent(at -> addRestoringForce(candidate.sample(), entry, at, specimen, result));
            }
            first += count;
        }
        addValues(candidate, values, truth, least, result);
        return result;
    }

    private boolean isRepeated(AnalysisPlan.Entry entry, Outcome outcome) {
        return switch (entry.type()) {
            case "modal", "static" -> true;
            case "buckling" -> followsPaths;
            case "transient" ->
                outcome.curves().stream()
                        .anyMatch(curve -> curve.analysis().equals(entry.name()) && curve.x().length <= mostSteps + 1);
            default -> false;
        };
    }

    private Specimen started(Specimen specimen, AnalysisPlan.Entry entry, Optional<Reached> reached) {
        SortedMap<Integer, double[]> overlaps = new TreeMap<>(specimen.nominalOverlaps());
        overlaps.keySet().retainAll(matched);
        Map<String, double[]> starts = new HashMap<>();
        reached.flatMap(at -> expanded(at.state())).ifPresent(start -> starts.put(entry.name(), start));
        return new Specimen(
                specimen.system(), specimen.loads(), specimen.probes(), overlaps, starts, specimen.totalMass());
    }

    private Optional<double[]> expanded(double[] state) {
        return basis.isEmpty() ? Optional.empty() : Optional.of(unknowns.restrict(Bases.combine(basis, state)));
    }

    /** One model buckles, say, and the other does not. */
    private static void addDisagreements(
            long sample, AnalysisPlan.Entry entry, double[] values, Outcome solved, Result result) {
        if (INCONCLUSIVE.contains(solved.status())) {
            result.notes().add("Sample " + sample + " could not be solved on the full model: " + solved.message());
            return;
        }
        for (int k = 0; k < values.length; k++) {
            if (Double.isNaN(values[k]) != Double.isNaN(solved.values()[k])) {
                result.rows()
                        .add(new Verification.Row(sample, entry.columns().get(k), values[k], solved.values()[k], 1));
            }
        }
    }

    private void addRestoringForce(
            long sample, AnalysisPlan.Entry entry, Reached at, Specimen specimen, Result result) {
        Optional<Held> truth =
                at.held().flatMap(held -> PullSolver.solve(specimen, at.pull().orElseThrow(), expanded(held.state())));
        if (truth.isEmpty()) {
            result.notes()
                    .add("The restoring force of '" + entry.name() + "' could not be solved for sample " + sample
                            + ".");
            return;
        }
        double factor = at.held().orElseThrow().factor();
        // The work of the pattern over the motion turns its multiple into a force.
        double unit = at.pull().orElseThrow().amplitude() / at.motion();
        double error = Math.abs(factor - truth.get().factor()) / truth.get().yardstick();
        result.rows()
                .add(new Verification.Row(
                        sample,
                        entry.name() + "_restoring_force",
                        unit * factor,
                        unit * truth.get().factor(),
                        error));
    }

    private void addValues(
            Verifier.Candidate candidate, double[] values, double[] truth, double[] least, Result result) {
        double[] defects = candidate.defects();
        double[] reducedRow = specification.complete(defects, values);
        double[] fullRow = specification.complete(defects, truth);
        double[] yardsticks = Yardsticks.complete(specification, defects, truth, least);
        for (int column = defects.length; column < fullRow.length; column++) {
            double difference = Math.abs(reducedRow[column] - fullRow[column]);
            if (!Double.isNaN(difference)) {
                double size = Math.max(Math.abs(fullRow[column]), yardsticks[column]);
                double error = difference == 0 ? 0 : size > 0 ? difference / size : 1;
                result.rows()
                        .add(new Verification.Row(
                                candidate.sample(),
                                specification.columns().get(column),
                                reducedRow[column],
                                fullRow[column],
                                error));
            }
        }
    }
}

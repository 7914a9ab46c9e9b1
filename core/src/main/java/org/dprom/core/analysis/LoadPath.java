package org.dprom.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dprom.core.linalg.Vectors;
import org.jspecify.annotations.Nullable;

/** The stable equilibria under a load that grows from zero, up to the first limit or bifurcation point. */
final class LoadPath implements AutoCloseable {
    /** As in {@link Analysis#effort}. */
    static final double EFFORT = 200;

    private static final double LONGEST_STEP = 3;

    private static final int DRAWN_POINTS = 16;

    /** The last step aims a little beyond its goal, so that the goal is bracketed. */
    private static final double OVERSHOOT = 1.02;

    /** Where stability is lost. */
    record Critical(double factor, boolean isLimit) {
        String kind() {
            return isLimit ? "limit point" : "bifurcation";
        }
    }

    private final Sample sample;
    private final Equilibrium equilibrium;
    private final Corrector corrector;
    private final List<double[]> states = new ArrayList<>();
    private final List<PathPoint> steps = new ArrayList<>();
    private @Nullable Critical critical;

    LoadPath(Sample sample, double[] load) {
        this.sample = sample;
        equilibrium = new Equilibrium(sample.system(), load);
        corrector = new Corrector(equilibrium);
    }

    /** Tries to reach a stable equilibrium under the whole load straight from a guess. */
    boolean jumpTo(double[] guess) {
        double[] z = Arrays.copyOf(guess, guess.length + 1);
        z[guess.length] = 1;
        boolean found = corrector.correctAtParameter(z) && equilibrium.signature() == 0;
        if (found) {
            states.add(new double[z.length]);
            states.add(z);
        }
        return found;
    }

    /**
     * Follows the path until it is critical, reaches a load factor, or has stiffened by a ratio.
     *
     * @param stiffening the secant stiffness, in units of its least value so far, at which to stop
     */
    void follow(double goal, double stiffening) {
        PathPoint rest = rest();
        steps.add(rest);
        Continuation continuation = new Continuation(corrector, rest, LONGEST_STEP, sample.stepScale(), true);
        double softest = rest.weights()[0];
        while (true) {
            PathPoint from = continuation.current();
            states.add(from.z());
            double secant = from.parameter() == 0 ? softest : from.parameter() * from.weights()[0];
            softest = Math.min(softest, secant);
            if (secant > stiffening * softest) {
                return;
            }
            double rate = from.tangent()[from.z().length - 1];
            if (!continuation.advance((OVERSHOOT * goal - from.parameter()) / rate)) {
                throw continuation.ending().at(AnalysisFailure.shown(from.parameter()) + " times the load");
            }
            PathPoint to = continuation.current();
            if (to.signature() > 0) {
                locateCritical(from, to, goal);
            }
            steps.add(to);
            if (critical != null) {
                return;
            }
            if (to.parameter() >= goal) {
                finish(Corrector.guessAt(from, to, goal));
                return;
            }
        }
    }

    private PathPoint rest() {
        double[] normal = new double[equilibrium.size()];
        normal[normal.length - 1] = 1;
        PathPoint rest = corrector.describe(new double[normal.length], normal);
        if (rest == null || rest.signature() > 0) {
            throw new AnalysisFailure(
                    AnalysisFailure.Kind.NOT_POSITIVE_DEFINITE,
                    "the stiffness at rest is not positive definite: the defect is too large for this model.");
        }
        return rest;
    }

    private void finish(double[] guess) {
        if (!corrector.correctAtParameter(guess)) {
            throw Continuation.Ending.STALLED.at("the last step to the whole load");
        }
        states.add(guess);
    }

    /**
     * Records the critical point of a very short step, unless the step passes the goal first. The point is
     * interpolated, because the tangent stiffness is singular there.
     */
    private void locateCritical(PathPoint from, PathPoint to, double goal) {
        boolean isLimit = to.slope() < 0;
        double before = isLimit ? from.slope() : equilibrium.weakestStiffness(from);
        double after = isLimit ? -to.slope() : equilibrium.weakestStiffness(to);
        double[] z = from.towards(to, before / (before + after));
        if (Math.min(z[z.length - 1], to.parameter()) < goal) {
            critical = new Critical(z[z.length - 1], isLimit);
            states.add(z);
        }
    }

    Optional<Critical> critical() {
        return Optional.ofNullable(critical);
    }

    /** The load factor that the path has reached. */
    double factor() {
        return states.get(states.size() - 1)[sample.system().size()];
    }

    /** The displacement that the path has reached. */
    double[] displacement() {
        return Arrays.copyOf(states.get(states.size() - 1), sample.system().size());
    }

    /** The largest root mean square displacement along the path. */
    double largestMotion() {
        return states.stream()
                .mapToDouble(z -> sample.specimen()
                        .motion(Arrays.copyOf(z, sample.system().size())))
                .max()
                .orElse(0);
    }

    /** A gentle path takes only a step or two. On a reduced model, points between them are cheap enough to draw it. */
    private List<double[]> filledIn() {
        List<double[]> filled = new ArrayList<>(states);
        int size = sample.system().size();
        for (int k = 1; k < DRAWN_POINTS && sample.system() instanceof ReducedSystem; k++) {
            double factor = factor() * k / DRAWN_POINTS;
            for (int i = 0; i + 1 < steps.size(); i++) {
                if (steps.get(i).parameter() < factor
                        && factor < steps.get(i + 1).parameter()) {
                    double[] z = Corrector.guessAt(steps.get(i), steps.get(i + 1), factor);
                    if (corrector.correctAtParameter(z)) {
                        filled.add(z);
                    }
                }
            }
        }
        filled.sort(Comparator.comparingDouble(z -> z[size]));
        return filled;
    }

    /** Stores the path, as far as it has got. */
    void store(Findings findings) {
        if (!findings.keepsCurves() || states.isEmpty()) {
            return;
        }
        int size = sample.system().size();
        List<double[]> drawn = filledIn();
        double[] factors = drawn.stream().mapToDouble(z -> z[size]).toArray();
        String[] stability = Collections.nCopies(factors.length, "stable").toArray(String[]::new);
        String[] labels = Collections.nCopies(factors.length, "").toArray(String[]::new);
        if (critical != null) {
            stability[factors.length - 1] = "undecided";
            labels[factors.length - 1] = critical.isLimit() ? "fold" : "branch-point";
        }
        for (String name : sample.probeNames()) {
            double[] readings = drawn.stream()
                    .mapToDouble(z -> Vectors.dot(sample.probe(name), Arrays.copyOf(z, size)))
                    .toArray();
            findings.addCurve(name, "load-path", factors, readings, stability, labels);
        }
    }

    @Override
    public void close() {
        equilibrium.close();
    }
}

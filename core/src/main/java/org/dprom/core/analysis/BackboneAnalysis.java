package org.dprom.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dprom.core.fingerprint.Form;
import org.dprom.core.linalg.Vectors;

/** The frequency of a mode's free, undamped vibration at given first-harmonic amplitudes of a probe. */
record BackboneAnalysis(String name, int mode, String probe, List<Double> amplitudes, PeriodicMethod method)
        implements Analysis {
    static final String TYPE = "backbone";

    /** The curve starts at no more than this share of the largest amplitude. */
    private static final double START = 0.05;

    @Override
    public String form() {
        return Form.named("BackboneAnalysis")
                .with("name", name)
                .with("mode", mode)
                .with("probe", probe)
                .with("amplitudes", amplitudes)
                .with("method", method)
                .text();
    }

    @Override
    public AnalysisPlan.Entry entry(List<String> probes) {
        List<String> columns = new ArrayList<>();
        IntStream.rangeClosed(1, amplitudes.size()).forEach(k -> columns.add(name + "_f" + k));
        columns.add(name + "_duffing");
        return new AnalysisPlan.Entry(name, TYPE, List.copyOf(columns), null, 1, mode);
    }

    @Override
    public List<Integer> modesUsed() {
        return List.of(mode);
    }

    @Override
    public void check(Sample sample) {
        if (sample.isOnNodeLine(sample.probe(probe), sample.mode(mode))) {
            throw new AnalysisFailure(
                    AnalysisFailure.Kind.NODE_LINE,
                    "probe '" + probe + "' is on a node line of mode " + mode
                            + ", so it cannot measure that mode's amplitude. Use a probe that the mode moves.");
        }
    }

    @Override
    public double effort() {
        return method.effort();
    }

    @Override
    public void run(Sample sample, Findings findings) {
        check(sample);
        Mode driven = sample.mode(mode);
        double reading = Math.abs(Vectors.dot(sample.probe(probe), driven.shape()));
        double largest = Collections.max(amplitudes);
        double bending = Perturbation.bending(sample.system(), driven, largest / reading);
        findings.set(amplitudes.size(), bending / (reading * reading));
        try (PeriodicBranch branch = method.branch(Oscillator.free(sample.system(), sample.probe(probe)))) {
            PeriodicCurve curve = new PeriodicCurve(branch);
            MainBranch main = new MainBranch(branch, curve, sample.stepScale());
            main.start(driven, Math.min(START * largest, Collections.min(amplitudes) / 2));
            try {
                main.reach(largest);
            } catch (AnalysisFailure failure) {
                findings.fail(failure);
            }
            try {
                readAmplitudes(main, branch, findings);
            } finally {
                curve.store(sample, TYPE, point -> point.parameter() <= largest, findings);
            }
        }
    }

    /** A curve that ends early still gives the amplitudes that it has passed. */
    private void readAmplitudes(MainBranch main, PeriodicBranch branch, Findings findings) {
        SortedSet<Double> passed = new TreeSet<>(amplitudes).headSet(main.reached());
        for (double amplitude : passed) {
            PathPoint point = main.insert(amplitude);
            IntStream.range(0, amplitudes.size())
                    .filter(column -> amplitudes.get(column) == amplitude)
                    .forEach(column -> findings.set(column, branch.frequency(point)));
            if (!MainBranch.isOnMainBranch(point)) {
                findings.note("amplitude " + amplitude + " is close to an internal resonance.");
            }
            if (amplitude == passed.last()) {
                branch.orbit(point.z()).ifPresent(orbit -> findings.setExtreme(orbit.extreme()));
            }
        }
    }
}

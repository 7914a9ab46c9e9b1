package org.dprom.core.analysis;

import java.util.List;
import org.dprom.core.fingerprint.Form;
import org.dprom.core.linalg.Vectors;

/** The displacement under a load that is applied slowly. */
record StaticAnalysis(String name, ScaledLoad load) implements Analysis {
    static final String TYPE = "static";

    @Override
    public String form() {
        return Form.named("StaticAnalysis")
                .with("name", name)
                .with("load", load)
                .text();
    }

    @Override
    public AnalysisPlan.Entry entry(List<String> probes) {
        List<String> columns = probes.stream().map(probe -> name + "_" + probe).toList();
        return new AnalysisPlan.Entry(name, TYPE, columns, load.name(), load.scale(), 0);
    }

    @Override
    public double effort() {
        return LoadPath.EFFORT;
    }

    @Override
    public void run(Sample sample, Findings findings) {
        double[] force = sample.load(load);
        double[] displacement = Vectors.maxAbs(force) == 0 ? new double[force.length] : solve(sample, force, findings);
        for (int p = 0; p < sample.probes().length; p++) {
            findings.set(p, Vectors.dot(sample.probes()[p], displacement));
        }
        findings.setExtreme(displacement);
    }

    private double[] solve(Sample sample, double[] force, Findings findings) {
        try (LoadPath path = new LoadPath(sample, force, findings)) {
            try {
                double[] guess = sample.specimen().starts().get(name);
                if (guess == null || !path.jumpTo(guess)) {
                    path.follow(1, Double.POSITIVE_INFINITY);
                }
            } finally {
                path.store();
            }
            path.beyondReach().ifPresent(reach -> {
                throw new AnalysisFailure(AnalysisFailure.Kind.OUT_OF_RANGE, "the load lies beyond " + reach);
            });
            path.critical().ifPresent(critical -> {
                throw new AnalysisFailure(
                        AnalysisFailure.Kind.BUCKLED,
                        "the load lies beyond a " + critical.kind() + ": the structure buckles at "
                                + AnalysisFailure.shown(critical.factor()) + " times the load.");
            });
            return path.displacement();
        }
    }
}

package org.dprom.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.dprom.core.fingerprint.Form;
import org.dprom.core.linalg.Vectors;

/** Natural frequencies, and the mass-normalised modes at each probe. */
record ModalAnalysis(String name, List<Integer> modesUsed) implements Analysis {
    static final String TYPE = "modal";

    @Override
    public String form() {
        return Form.named("ModalAnalysis")
                .with("name", name)
                .with("modesUsed", modesUsed)
                .text();
    }

    @Override
    public AnalysisPlan.Entry entry(List<String> probes) {
        List<String> columns = new ArrayList<>();
        modesUsed.forEach(mode -> columns.add(name + "_f" + mode));
        modesUsed.forEach(mode -> probes.forEach(probe -> columns.add(name + "_mode" + mode + "_" + probe)));
        return new AnalysisPlan.Entry(name, TYPE, List.copyOf(columns), null, 1, 0);
    }

    @Override
    public double effort() {
        return 0;
    }

    @Override
    public void run(Sample sample, Findings findings) {
        double[][] probes = sample.probes();
        for (int k = 0; k < modesUsed.size(); k++) {
            Mode mode = sample.mode(modesUsed.get(k));
            findings.set(k, mode.frequency());
            for (int p = 0; p < probes.length; p++) {
                findings.set(modesUsed.size() + k * probes.length + p, Vectors.dot(probes[p], mode.shape()));
            }
        }
    }
}

package org.dprom.core.moving;

import java.io.Serializable;
import java.util.List;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.analysis.Specimen;
import org.dprom.core.fem.FullModel;
import org.dprom.core.model.Geometry;
import org.dprom.core.model.NominalModes;
import org.dprom.core.model.Snapshot;

/** What every build needs to know of the study. */
record Brief(
        Geometry geometry,
        double[] anchor,
        NominalModes nominal,
        AnalysisPlan plan,
        double tolerance,
        double totalMass,
        boolean large)
        implements Serializable {

    boolean isLinear() {
        return plan.isLinear();
    }

    /** Whether an analysis follows a vibration, whose phase gathers the error of the frequency over many periods. */
    boolean isDynamic() {
        return plan.entries().stream().anyMatch(entry -> !entry.isSlow() && !entry.isModal());
    }

    /** The nominal modes whose shapes enter the results. */
    List<Integer> usedModes() {
        return nominal.near(plan.modesUsed()).numbers();
    }

    Specimen specimen(Snapshot snapshot) {
        return snapshot.specimen(nominal.numbers(), totalMass);
    }

    Specimen specimen(FullModel model) {
        return Specimen.of(model, nominal.overlaps(model), totalMass);
    }
}

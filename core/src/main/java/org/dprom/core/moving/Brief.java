package org.dprom.core.moving;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dprom.core.analysis.AnalysisPlan;
import org.dprom.core.analysis.LinearResponse;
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
        int order,
        double tolerance,
        double totalMass,
        boolean large,
        Nonlinearity nonlinearity)
        implements Serializable {
    Brief with(Nonlinearity other) {
        return new Brief(geometry, anchor, nominal, plan, order, tolerance, totalMass, large, other);
    }

    /** The same for only some analyses. */
    Brief only(Predicate<AnalysisPlan.Entry> chosen) {
        AnalysisPlan some = plan.only(plan.entries().stream()
                .filter(chosen)
                .map(AnalysisPlan.Entry::name)
                .collect(Collectors.toSet()));
        return new Brief(geometry, anchor, nominal, some, order, tolerance, totalMass, large, nonlinearity);
    }

    /** Whether a load drives many modes. A sine well above the first does, by its start from rest. */
    boolean isBroadband() {
        return plan.isBroadband() || 2 * Math.PI * plan.highestDrive() > 1.5 * Math.sqrt(nominal.eigenvalues()[0]);
    }

    boolean condensed() {
        return nonlinearity != Nonlinearity.GALERKIN;
    }

    boolean isLinear() {
        return plan.isLinear();
    }

    /** Whether an analysis follows a vibration, whose phase gathers the error of the frequency over many periods. */
    boolean isDynamic() {
        return plan.entries().stream().anyMatch(AnalysisPlan.Entry::isDynamic);
    }

    /** The nominal modes whose shapes enter the results. */
    List<Integer> usedModes() {
        return nominal.near(plan.modesUsed()).numbers();
    }

    /** For static questions, in which the linear coordinates have no part. */
    Specimen specimen(Snapshot snapshot) {
        return snapshot.nonlinearPart().specimen(nominal.numbers(), totalMass);
    }

    LinearResponse linearResponse(Snapshot snapshot) {
        return LinearResponse.of(plan, snapshot.linearSpecimen(nominal.numbers(), totalMass));
    }

    Specimen specimen(FullModel model) {
        return Specimen.of(model, nominal.overlaps(model), totalMass);
    }
}

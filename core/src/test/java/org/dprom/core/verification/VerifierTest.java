package org.dprom.core.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.dprom.core.simulation.Solved;
import org.dprom.core.study.Study;
import org.dprom.core.work.LocalWorkers;
import org.dprom.core.work.Progress;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private static Verification verify(Study study, double... defects) {
        return Verifier.verify(
                study,
                Solved.of(study).model(),
                List.of(new Verifier.Candidate(7, defects)),
                new LocalWorkers(2),
                Progress.SILENT);
    }

    private static Verification.Row row(Verification verification, String quantity) {
        return verification.rows().stream()
                .filter(row -> row.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void reportsThePapersErrorsOnTheGyroscope() {
        Verification verification = verify(Solved.reference("gyroscope", "analyses.sweep=null"), -1.3, -0.13);

        // The reference table's n1-v and fom-d rows differ by these.
        assertThat(row(verification, "modal_f3").error()).isCloseTo(0.079, within(0.001));
        assertThat(row(verification, "quadrature").error()).isCloseTo(0.106, within(0.001));
        assertThat(row(verification, "pull_u").error()).isCloseTo(0.09, within(0.005));
        // The backbone's amplitude is that of the static pull, so the basis is as much too stiff there.
        assertThat(row(verification, "bend_restoring_force").error()).isBetween(0.07, 0.15);
        assertThat(verification.warning())
                .hasValueSatisfying(text -> assertThat(text).contains("sample 7", "moving"));
        assertThat(verification.unchecked()).isEmpty();
        assertThat(row(verification, "modal_f3").check()).isEqualTo(Check.REPEATED);
        assertThat(row(verification, "quadrature").check()).isEqualTo(Check.DERIVED);
    }

    @Test
    void seesByTheResidualThatABackboneHardensFalsely() {
        Verification verification = verify(
                Solved.reference("gyroscope", "reduction.variant=rom-d", "analyses.sweep=null", "analyses.start=null"),
                0,
                0);
        Verification.Row bend = row(verification, "bend_f2");
        assertThat(bend.check()).isEqualTo(Check.RESIDUAL);
        // An independent program converges on a fall of 0.005% at 10 um, where rom-d rises by 0.74%.
        assertThat(bend.full() / row(verification, "modal_f1").full() - 1).isCloseTo(-5e-5, within(2e-5));
        assertThat(bend.error()).isCloseTo(0.0074, within(2e-4));
    }

    @Test
    void seesByTheResidualWhatThePapersModelMissesInAShock() {
        Verification verification = verify(Solved.structure("comb-shock", "reduction.variant=n1-v"), -0.11);
        Map<String, Double> truth = Solved.of(Solved.structure("comb-shock", "reduction.variant=fom-d"))
                .row(-0.11);
        for (String column : List.of("shock_short_max", "shock_short_rms", "shock_long_max")) {
            assertThat(row(verification, column).check()).isEqualTo(Check.RESIDUAL);
            assertThat(row(verification, column).full()).isCloseTo(truth.get(column), withinPercentage(0.1));
        }
        assertThat(verification.warning())
                .hasValueSatisfying(text -> assertThat(text).contains("shock_short_max", "shock_short_rms"));
    }

    @Test
    void seesThePeakThatASweepMisses() {
        Verification verification = verify(Solved.structure("comb-sweep", "reduction.variant=n1-v"), 0);
        // From fom-d, which takes a minute.
        assertThat(row(verification, "sweep_short_peak").full()).isCloseTo(1.515e-3, withinPercentage(0.1));
        assertThat(row(verification, "sweep_short_peak_frequency").full()).isCloseTo(205_181, withinPercentage(0.1));
        assertThat(row(verification, "sweep_short_peak").error()).isGreaterThan(0.3);
    }

    @Test
    void findsTheFullModelsFoldsOfAHardeningResponse() {
        String[] study = {
            "mesh.size=[0.25, 0.05]",
            "analyses={sweep: {type: frequency-response, load: push, scale: 0.1, range: [0.9, 1.6]}}",
            "reduction={variant: rom-d, modes: 1}"
        };
        Verification verification = verify(Solved.reference("beam", study), 0);
        study[2] = "reduction.variant=fom-d";
        Map<String, Double> truth = Solved.of(Solved.reference("beam", study)).row(0);
        for (String column : List.of("sweep_mid_peak", "sweep_fold_low", "sweep_fold_high")) {
            Verification.Row row = row(verification, column);
            assertThat(row.check()).isEqualTo(Check.RESIDUAL);
            assertThat(row.full())
                    .as(column)
                    .isCloseTo(truth.get(column), within(0.1 * Math.abs(row.reduced() - truth.get(column))));
        }
    }

    @Test
    void repeatsABackboneThatHangsOnItsHarmonics() {
        Solved solved = Solved.of(Solved.structure("lumped-bridge"));
        assertThat(solved.solver().solve(new double[] {0.6}, false).message()).contains("Raise 'harmonics'");
        Verification.Row row = row(verify(solved.study(), 0.6), "bend_f1");
        Solved full = Solved.of(Solved.structure("lumped-bridge", "reduction.variant=fom-d"));
        assertThat(row.check()).isEqualTo(Check.REPEATED);
        assertThat(row.full()).isCloseTo(full.row(0.6).get("bend_f1"), withinPercentage(1e-4));
    }

    @Test
    void judgesTheStoredRowAndHoldsMovingToItsPromise() {
        Study study = Solved.reference(
                "beam", "reduction=null", "analyses={modal: {type: modal, modes: 1}, sag: {type: static, load: push}}");
        Solved solved = Solved.of(study);
        double[] stored = solved.solver().solve(new double[] {0.5}, false).values();
        stored[0] *= 1.0002;
        stored[2] *= 1.002;
        Verification verification = Verifier.verify(
                study,
                solved.model(),
                List.of(new Verifier.Candidate(0, new double[] {0.5}, stored)),
                new LocalWorkers(1),
                Progress.SILENT);
        assertThat(verification.warning())
                .hasValueSatisfying(text ->
                        assertThat(text).contains("sag_mid is 0.2", "modal_f1").doesNotContain("mode1"));
    }

    @Test
    void namesTheColumnsThatItCouldNotCheckAndThoseDerivedFromThem() {
        Study study = Solved.reference(
                "beam", "analyses={sag: {type: static, load: push}}", "derived={twice: 2 * sag_mid, square: arch^2}");
        RowComparison comparison = new RowComparison(
                study.specification(), new Verifier.Candidate(0, new double[] {0.5}), new double[] {-0.01});
        comparison.add(study.analyses(), FullAnswer.none(study.analyses(), "too large."));
        assertThat(comparison.rows())
                .extracting(Verification.Row::check)
                .containsExactly(Check.UNCHECKED, Check.UNCHECKED, Check.DERIVED);
        assertThat(comparison.rows().get(1).error()).isNaN();
    }

    @Test
    void integratesASmallModelAndIgnoresReadingsOnNodeLines() {
        Verification verification = verify(
                Solved.reference("beam", "reduction.variant=rom-d", "analyses.sweep=null", "analyses.bend=null"), 0.5);

        assertThat(row(verification, "sag_mid").full()).isCloseTo(-0.0117395678, withinPercentage(1e-4));
        assertThat(row(verification, "sag_mid").reduced()).isCloseTo(-0.0117063901, withinPercentage(1e-4));
        assertThat(row(verification, "ring_mid_max").full()).isCloseTo(0.00701120093, withinPercentage(0.1));
        assertThat(row(verification, "modal_mode2_mid").error()).isLessThan(1e-6);
        assertThat(verification.worstError()).isCloseTo(1 - 0.0117063901 / 0.0117395678, within(1e-6));
        assertThat(verification.warning()).isEmpty();
        assertThat(verification.notes()).isEmpty();
    }

    @Test
    void countsBucklingThatTheBasisCannotSeeAsAnError() {
        // Euler's load is 20.6; the basis holds only the 9th mode, and nothing that bends like the buckled column.
        Study study = Solved.study("""
                mesh: {element: quad8, size: [5, 1], plane: stress, thickness: 1, blocks: [{min: [0, 0], max: [100, 1]}]}
                materials: [{young: 1e6, poisson: 0, density: 1}]
                supports: [{box: {x: 0}}]
                reduction: {variant: n1, modes: [9]}
                loads: {push: {box: {x: 100}, force: [-30, 0]}}
                probes: {tip: {at: [100, 0.5], direction: x}}
                analyses: {press: {type: static, load: push}}
                """);

        Verification.Row row = row(verify(study), "press_tip");

        assertThat(row.full()).isNaN();
        assertThat(row.error()).isEqualTo(1);
    }
}

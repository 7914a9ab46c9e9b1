package org.dprom.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ToleranceModelTest {
    private static final Path BEAM = Path.of(System.getProperty("dprom.root"), "data-samples/beam.yaml");

    @Test
    void runsTheDocumentedExample() {
        ToleranceModel model = ToleranceModel.reduce(BEAM);
        double frequency = model.solve(0.5).value("modal_f1");
        long passing = LongStream.range(0, 64)
                .parallel()
                .filter(k -> model.solve(model.draw(k)).passes())
                .count();

        // The full model's value in the reference table.
        assertThat(frequency).isCloseTo(78.375482, withinPercentage(0.01));
        // f1^2 is nearly quadratic in the rise, and reaches the limit of 74 at 0.354: within 1.77 standard deviations.
        assertThat(passing / 64.0).isCloseTo(0.923, within(2 / 64.0));
        assertThat(model.defects()).containsExactly("arch");
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertThatThrownBy(() -> ToleranceModel.reduce(BEAM, "reduction.varient=n0"))
                .isInstanceOf(InvalidStudyException.class)
                .hasMessageContaining("Did you mean 'variant'?");
        ToleranceModel model = ToleranceModel.reduce(BEAM, "reduction={variant: n1, modes: 3}");
        assertThatThrownBy(() -> model.solve(1, 2)).hasMessageContaining("[arch]");
        assertThatThrownBy(() -> model.draw(1024)).hasMessageContaining("1024 samples");
        assertThatThrownBy(() -> model.solve(0).value("modal_f4")).hasMessageContaining("no column 'modal_f4'");
    }
}

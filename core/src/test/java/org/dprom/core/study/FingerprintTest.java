package org.dprom.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dprom.core.fingerprint.Digest;
import org.dprom.core.fingerprint.Form;
import org.dprom.core.input.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FingerprintTest {
    private static final Path STUDY =
            Path.of(System.getProperty("dprom.root"), "core/src/test/resources/fingerprints/study.yaml");

    private static Study study(String... overrides) {
        return StudyReader.read(Source.of(STUDY), List.of(overrides), warning -> {});
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/fingerprints/released.txt", delimiter = '|')
    void fingerprintsAreThoseThatStoredResultsCarry(
            String overrides, String model, String simulation, String draws, String specification) {
        Study study = study(overrides.split(" & "));
        assertThat(study.modelFingerprint()).isEqualTo(model);
        assertThat(study.simulationFingerprint()).isEqualTo(simulation);
        assertThat(study.sampling().fingerprint()).isEqualTo(draws);
        assertThat(study.specification().fingerprint()).isEqualTo(specification);
    }

    @Test
    void aNewKeyCountsOnlyWhenItIsGiven() {
        assertThat(Form.named("Pulse")
                        .with("width", 0.5)
                        .withUnless("delay", 0.0, 0.0)
                        .text())
                .isEqualTo("Pulse[width=0.5]");
        assertThat(Form.named("Pulse")
                        .with("width", 0.5)
                        .withUnless("delay", 2.0, 0.0)
                        .text())
                .isEqualTo("Pulse[width=0.5, delay=2.0]");
    }

    @Test
    void aNewSectionCountsOnlyWhenItIsGiven() {
        Map<String, String> stored = study().sections();
        Map<String, String> later = new TreeMap<>(stored);
        later.put("prestress", study("loads=null").sections().get("loads"));
        assertThat(Sections.counted(later)).isEqualTo(Sections.counted(stored));
        assertThat(Sections.differing(stored, later)).isEmpty();

        later.put("prestress", Digest.of(Map.of("stress", 5.0)));
        assertThat(Sections.counted(later)).isNotEqualTo(Sections.counted(stored));
        assertThat(Sections.differing(stored, later)).containsExactly("prestress");
        assertThat(Sections.differing(later, stored)).containsExactly("prestress");
    }

    @Test
    void aTypeWithoutAFormIsRefused() {
        record Unformed(int value) {}
        for (Object value : List.of(new Unformed(1), Variant.N1, Set.of(1), Map.of(Variant.N1, 1))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Digest.of(List.of(value)))
                    .withMessageContaining("has no form");
        }
    }
}

package org.dprom.jobs.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dprom.jobs.store.Batch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchLayoutTest {
    @ParameterizedTest
    @ValueSource(doubles = {2e-3, 0.04, 0.1})
    void aBatchTakesAFewSeconds(double seconds) {
        assertThat(seconds * BatchLayout.size(16_384, seconds)).isBetween(1.5, 4.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {3e-5, 2e-3, 0.4, Double.POSITIVE_INFINITY})
    void batchesCoverTheStudyAndNestAsItGrows(double seconds) {
        int smaller = 1;
        for (long count = 1; count < 1_000_000_000L; count = 3 * count + 1) {
            int size = BatchLayout.size(count, seconds);
            List<Batch> batches = BatchLayout.of(count, size);
            assertThat(size % smaller).isZero();
            assertThat(batches.stream().mapToLong(Batch::size).sum()).isEqualTo(count);
            assertThat(batches.get(batches.size() - 1).end()).isEqualTo(count);
            assertThat((long) batches.size()).isBetween(Math.min(16, count), 250_000L);
            smaller = size;
        }
    }
}

package org.dprom.core.study;

import java.io.Serializable;
import org.dprom.core.fingerprint.Fingerprinted;
import org.dprom.core.fingerprint.Form;
import org.dprom.core.input.Setting;

/**
 * The {@code verify} key.
 *
 * @param samples how many samples go to the full model
 * @param tolerance the relative error above which to warn
 * @param chosen whether the study gave the count, which is then kept whatever it costs
 */
public record VerifySettings(int samples, double tolerance, boolean chosen) implements Fingerprinted, Serializable {
    private static final double DEFAULT_TOLERANCE = 0.01;
    private static final int MOST_SAMPLES = 10_000;
    private static final int DEFAULT_SAMPLES = 4;
    private static final int DEFAULT_SAMPLES_OF_LARGE_MODEL = 2;

    static VerifySettings read(Setting study, int unknowns) {
        Setting section = study.section("verify").allow("samples", "tolerance");
        int usual = unknowns > Study.LARGE_MODEL ? DEFAULT_SAMPLES_OF_LARGE_MODEL : DEFAULT_SAMPLES;
        return new VerifySettings(
                section.find("samples")
                        .map(count -> count.integer(0, MOST_SAMPLES))
                        .orElse(usual),
                section.find("tolerance").map(Setting::positive).orElse(DEFAULT_TOLERANCE),
                section.has("samples"));
    }

    @Override
    public String form() {
        return Form.named("VerifySettings")
                .with("samples", samples)
                .with("tolerance", tolerance)
                .with("chosen", chosen)
                .text();
    }
}

package org.dprom.core.simulation;

import java.util.function.Function;
import org.dprom.core.analysis.Specimen;
import org.dprom.core.fem.FullModel;
import org.dprom.core.model.Geometry;
import org.dprom.core.model.NominalModes;

/** fom-d: the full model on moved nodes. */
record FullSpecimens(Geometry geometry, NominalModes modes, long bytes) implements Specimens {
    @Override
    public Maker maker(int threads) {
        double mass = geometry.structure().solid().mass();
        return new Maker() {
            @Override
            public <R> R with(double[] amplitudes, Function<Specimen, R> use) {
                try (FullModel model = geometry.at(amplitudes, threads)) {
                    model.startModesFrom(modes.vectors(geometry.structure()));
                    return use.apply(Specimen.of(model, modes.overlaps(model), mass));
                }
            }
        };
    }
}

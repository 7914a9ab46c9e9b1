package org.dprom.core.simulation;

import java.util.List;
import java.util.function.Function;
import org.dprom.core.analysis.ReducedSystem;
import org.dprom.core.analysis.Specimen;
import org.dprom.core.linalg.Packed;
import org.dprom.core.model.Contraction;
import org.dprom.core.model.ParametricModel;

/** Specimens from a parametric model, whichever variant made it. */
record ContractedSpecimens(ParametricModel model, boolean linear, List<Integer> modes) implements Specimens {
    private static final double SECONDS_PER_SAMPLE = 3e-5;
    private static final double SECONDS_PER_STEP = 5e-7;
    private static final double SECONDS_PER_TENSOR_ENTRY = 1e-10;

    @Override
    public Maker maker(int threads) {
        Contraction contraction = new Contraction(model, linear, modes);
        return new Maker() {
            @Override
            public <R> R with(double[] amplitudes, Function<Specimen, R> use) {
                return use.apply(contraction.at(amplitudes));
            }
        };
    }

    @Override
    public double seconds(double effort) {
        double contracted = linear ? 0 : (double) model.bytes() / Double.BYTES;
        double entries = contracted + effort * Math.pow(Packed.pairs(model.size()), 2);
        return SECONDS_PER_SAMPLE + SECONDS_PER_STEP * effort + SECONDS_PER_TENSOR_ENTRY * entries;
    }

    @Override
    public long bytes() {
        return 2 * ReducedSystem.bytes(model.size());
    }
}

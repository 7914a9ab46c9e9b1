package org.dprom.core.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dprom.core.linalg.Vectors;

/**
 * The Jacobian of harmonic balance on a {@link NearlyReducedSystem}. The reduced system's Jacobian P is factored, and
 * generalised conjugate residuals take up the small difference D of their tangents: (I + P^-1 D) x = P^-1 b.
 */
final class PreconditionedBalanceJacobian implements HarmonicBalance.Jacobian {
    private static final int MAX_DIRECTIONS = 80;

    /** The preconditioner must act as one linear map, whatever accuracy is asked for. */
    private static final double EXACT = 1e-14;

    private final NearlyReducedSystem system;
    private final Oscillator oscillator;
    private final Fourier fourier;
    private final HarmonicBalance.Jacobian preconditioner;
    private final DynamicalSystem.LinearMap[] tangents;
    private final DynamicalSystem.LinearMap[] reducedTangents;
    private final List<double[]> directions = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();
    private double[] weights = {};

    PreconditionedBalanceJacobian(
            NearlyReducedSystem system,
            Oscillator oscillator,
            Fourier fourier,
            HarmonicBalance.Jacobian preconditioner) {
        this.system = system;
        this.oscillator = oscillator;
        this.fourier = fourier;
        this.preconditioner = preconditioner;
        tangents = new DynamicalSystem.LinearMap[fourier.samples()];
        reducedTangents = new DynamicalSystem.LinearMap[fourier.samples()];
    }

    @Override
    public boolean factor(double[] z, double[] omegaColumn, double[] lastRow) {
        int seriesLength = fourier.terms() * system.size();
        weights = oscillator.weights(z, seriesLength);
        double[] reduced = z.clone();
        Arrays.fill(reduced, 0, seriesLength, 0);
        double[] state = new double[system.size()];
        for (int sample = 0; sample < tangents.length; sample++) {
            Fourier.sum(z, fourier.atSample(sample), state);
            tangents[sample] = system.tangentAt(state);
            fourier.accumulate(sample, system.reducedState(state), reduced);
        }
        for (int sample = 0; sample < tangents.length; sample++) {
            Fourier.sum(reduced, fourier.atSample(sample), state);
            reducedTangents[sample] = system.reduced().tangentAt(state);
        }
        directions.clear();
        images.clear();
        return preconditioner.factor(reduced, omegaColumn, lastRow);
    }

    @Override
    public void solve(double[] inPlace, double accuracy) {
        preconditioner.solve(inPlace, EXACT);
        double[] residual = new double[inPlace.length];
        Arrays.setAll(residual, i -> inPlace[i] * weights[i]);
        Arrays.fill(inPlace, 0);
        double enough = accuracy * Vectors.norm(residual);
        for (int k = 0; k < images.size() || (Vectors.norm(residual) > enough && extend(residual)); k++) {
            double share = Vectors.dot(images.get(k), residual);
            Vectors.axpy(-share, images.get(k), residual);
            Vectors.axpy(share, directions.get(k), inPlace);
        }
    }

    /** Adds the residual as a direction, with its weighted image made orthonormal to the others. */
    private boolean extend(double[] residual) {
        if (images.size() == MAX_DIRECTIONS) {
            return false;
        }
        double[] direction = new double[residual.length];
        Arrays.setAll(direction, i -> residual[i] / weights[i]);
        double[] image = difference(direction);
        preconditioner.solve(image, EXACT);
        Arrays.setAll(image, i -> (image[i] + direction[i]) * weights[i]);
        for (int k = 0; k < images.size(); k++) {
            double share = Vectors.dot(images.get(k), image);
            Vectors.axpy(-share, images.get(k), image);
            Vectors.axpy(-share, directions.get(k), direction);
        }
        double length = Vectors.norm(image);
        if (!(length > 0)) {
            return false;
        }
        Vectors.scale(1 / length, image);
        Vectors.scale(1 / length, direction);
        images.add(image);
        directions.add(direction);
        return true;
    }

    private double[] difference(double[] direction) {
        double[] series = new double[direction.length];
        double[] state = new double[system.size()];
        double[] force = new double[state.length];
        double[] reducedForce = new double[state.length];
        for (int sample = 0; sample < tangents.length; sample++) {
            Fourier.sum(direction, fourier.atSample(sample), state);
            tangents[sample].multiply(state, force);
            reducedTangents[sample].multiply(state, reducedForce);
            Vectors.axpy(-1, reducedForce, force);
            fourier.accumulate(sample, force, series);
        }
        return series;
    }

    @Override
    public int signature() {
        return 0;
    }

    @Override
    public void close() {
        preconditioner.close();
    }
}

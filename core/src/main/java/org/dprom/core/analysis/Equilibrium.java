package org.dprom.core.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.dprom.core.linalg.Vectors;

/** Static equilibrium f(x) = lambda p, in the unknowns (x, lambda). Its signature counts the unstable directions. */
final class Equilibrium implements Branch {
    private static final int INVERSE_ITERATIONS = 4;

    /** A step whose nonlinear part is a smaller share of it shows only the solver's errors. */
    private static final double LINEAR = 1e-5;

    /** A load that starts this much steeper than its mean slope, and flattens, goes as the coordinate's square root. */
    private static final double STEEPEST = 10;

    private final DynamicalSystem system;
    private final DynamicalSystem.Factorisation factorisation;
    private final double[] load;
    private final int size;
    private final double[] state;
    private final double[] work;

    /** T^-1 p, at the point last linearised. */
    private final double[] compliance;

    private double[] row = new double[0];

    Equilibrium(DynamicalSystem system, double[] load) {
        this.system = system;
        this.load = load;
        size = system.size();
        factorisation = system.newFactorisation();
        state = new double[size];
        work = new double[size];
        compliance = new double[size];
    }

    @Override
    public int size() {
        return size + 1;
    }

    /** At rest, where nothing has a size yet, the scale is the linear answer to the whole load. */
    @Override
    public double[] weights(double[] z) {
        boolean atRest = z[size] == 0;
        double[] weights = new double[size + 1];
        Arrays.fill(weights, 1 / Vectors.norm(atRest ? compliance : displacement(z)));
        weights[size] = atRest ? 1 : 1 / Math.abs(z[size]);
        return weights;
    }

    private double[] displacement(double[] z) {
        System.arraycopy(z, 0, state, 0, size);
        return state;
    }

    @Override
    public boolean residual(double[] z, double[] out) {
        system.force(displacement(z), work);
        for (int i = 0; i < size; i++) {
            out[i] = work[i] - z[size] * load[i];
        }
        return true;
    }

    @Override
    public boolean linearise(double[] z, double[] lastRow) {
        row = lastRow;
        if (!factorisation.factor(displacement(z), 0, 0)) {
            return false;
        }
        System.arraycopy(load, 0, compliance, 0, size);
        factorisation.solve(compliance);
        return true;
    }

    @Override
    public void solve(double[] inPlace, double accuracy) {
        System.arraycopy(inPlace, 0, work, 0, size);
        factorisation.solve(work);
        double excess = inPlace[size];
        double pivot = row[size];
        for (int i = 0; i < size; i++) {
            excess -= row[i] * work[i];
            pivot += row[i] * compliance[i];
        }
        inPlace[size] = excess / pivot;
        for (int i = 0; i < size; i++) {
            inPlace[i] = work[i] + inPlace[size] * compliance[i];
        }
    }

    @Override
    public int signature() {
        return factorisation.negativePivots();
    }

    /** The size of the eigenvalue of T v = mu M v nearest to 0, at a point close to a critical one. */
    double weakestStiffness(PathPoint point) {
        if (!factorisation.factor(displacement(point.z()), 0, 0)) {
            return 0;
        }
        double[] shape = new SplittableRandom(1).doubles(size, -1, 1).toArray();
        double growth = 1;
        for (int iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
            system.multiplyMass(shape, work);
            factorisation.solve(work);
            growth = Vectors.norm(work);
            for (int i = 0; i < size; i++) {
                shape[i] = work[i] / growth;
            }
        }
        return 1 / growth;
    }

    /**
     * A part may snap while the rest of the structure, which moves far more, stays linear. The load is therefore also
     * taken against the coordinate of the step's nonlinear part, in the stiffness's inner product, which such a rest
     * does not enter. Against that coordinate it is close to a cubic.
     */
    @Override
    public boolean mayFoldTwice(PathPoint from, PathPoint to) {
        if (Branch.super.mayFoldTwice(from, to)) {
            return true;
        }
        double[] chord = from.moveTo(to.z());
        // Either may vanish by chance.
        double[] nonlinear = Collections.max(
                List.of(departure(chord, from), departure(to.tangent(), from)),
                Comparator.comparingDouble(Vectors::norm));
        if (!(Vectors.norm(nonlinear) > LINEAR)) {
            return false;
        }
        system.multiplyStiffness(nonlinear, work);
        Slopes slopes = new Slopes(loadRate(from.tangent(), work), loadRate(chord, work), loadRate(to.tangent(), work));
        boolean likeARoot = slopes.first() / slopes.mean() > STEEPEST && slopes.second() / slopes.mean() < 1;
        return !likeARoot && slopes.dips();
    }

    /** What a move has beyond the tangent at a point, for the same change of load, as a share of the move. */
    private double[] departure(double[] move, PathPoint from) {
        double[] beyond = Arrays.copyOf(move, size);
        double length = Vectors.norm(beyond);
        Vectors.axpy(-move[size] / from.tangent()[size], displacement(from.tangent()), beyond);
        Vectors.scale(1 / length, beyond);
        return beyond;
    }

    private double loadRate(double[] move, double[] coordinate) {
        return move[size] / Vectors.dot(coordinate, displacement(move));
    }

    @Override
    public void close() {
        factorisation.close();
    }
}

package org.dprom.core.restoring;

/**
 * A structure in equilibrium under a {@link Pull}.
 *
 * @param factor the multiple of the pattern that it takes
 * @param linearFactor the multiple that a linear structure would take
 */
public record Held(double[] state, double factor, double linearFactor) {
    /** Where a snap takes the force through zero, this share of the linear force is the yardstick. */
    private static final double LEAST_FORCE = 0.1;

    /** The size by which to judge an error of the factor. */
    public double yardstick() {
        return Math.max(Math.abs(factor), LEAST_FORCE * Math.abs(linearFactor));
    }
}

package org.dprom.core.linalg;

/**
 * A symmetric matrix known by its products. For a stiffness, products taken through the element strains are far more
 * accurate than the assembled entries, whose rounding shifts the lowest eigenvalue by about 1e-16 (length /
 * thickness)^4.
 */
@FunctionalInterface
public interface LinearOperator {
    /** Returns A x for each x, and leaves x as it is. */
    double[][] apply(double[][] x);
}

package org.dprom.core.linalg;

/** Gaussian elimination with partial pivoting in LAPACK's layout, in place and without allocation. */
final class PivotedLu {
    /** Substitution takes this many columns in one pass over the right side. */
    private static final int GROUP = 4;

    private PivotedLu() {}

    static void factor(Matrix matrix, int[] pivots) {
        int n = matrix.rows();
        double[] a = matrix.data();
        for (int k = 0; k < n; k++) {
            int column = k * n;
            int pivot = k;
            for (int i = k + 1; i < n; i++) {
                if (Math.abs(a[column + i]) > Math.abs(a[column + pivot])) {
                    pivot = i;
                }
            }
            pivots[k] = pivot;
            for (int j = 0; pivot != k && j < n; j++) {
                swap(a, k + j * n, pivot + j * n);
            }
            double inverse = 1 / a[column + k];
            for (int i = k + 1; i < n; i++) {
                a[column + i] *= inverse;
            }
            for (int j = k + 1; j < n; j++) {
                subtract(a[k + j * n], a, column, a, j * n, k + 1, n);
            }
        }
    }

    /** The first pivot that is zero or not finite, or -1. */
    static int firstBadPivot(Matrix lu) {
        for (int k = 0; k < lu.rows(); k++) {
            if (lu.get(k, k) == 0 || !Double.isFinite(lu.get(k, k))) {
                return k;
            }
        }
        return -1;
    }

    static void solve(Matrix lu, int[] pivots, Matrix b) {
        int n = lu.rows();
        if (b.rows() != n) {
            throw new IllegalArgumentException(b.rows() + " right-hand rows for " + n + " equations");
        }
        double[] a = lu.data();
        double[] x = b.data();
        for (int j = 0; j < b.columns(); j++) {
            int column = j * n;
            for (int k = 0; k < n; k++) {
                swap(x, column + k, column + pivots[k]);
            }
            substituteForward(a, n, x, column);
            substituteBack(a, n, x, column);
        }
    }

    private static void substituteForward(double[] a, int n, double[] x, int column) {
        for (int first = 0; first < n; first += GROUP) {
            int end = Math.min(n, first + GROUP);
            for (int k = first; k < end; k++) {
                subtract(x[column + k], a, k * n, x, column, k + 1, end);
            }
            if (end < n) {
                subtractGroup(a, n, first, x, column, end, n);
            }
        }
    }

    private static void substituteBack(double[] a, int n, double[] x, int column) {
        for (int end = n; end > 0; end -= GROUP) {
            int first = Math.max(0, end - GROUP);
            for (int k = end - 1; k >= first; k--) {
                x[column + k] /= a[k + k * n];
                subtract(x[column + k], a, k * n, x, column, first, k);
            }
            if (first > 0) {
                subtractGroup(a, n, first, x, column, 0, first);
            }
        }
    }

    private static void subtractGroup(double[] a, int n, int first, double[] x, int column, int from, int to) {
        double x0 = x[column + first];
        double x1 = x[column + first + 1];
        double x2 = x[column + first + 2];
        double x3 = x[column + first + 3];
        int a0 = first * n;
        int a1 = a0 + n;
        int a2 = a1 + n;
        int a3 = a2 + n;
        for (int i = from; i < to; i++) {
            x[column + i] -= (x0 * a[a0 + i] + x1 * a[a1 + i]) + (x2 * a[a2 + i] + x3 * a[a3 + i]);
        }
    }

    private static void subtract(double factor, double[] x, int xStart, double[] y, int yStart, int from, int to) {
        for (int i = from; i < to; i++) {
            y[yStart + i] -= factor * x[xStart + i];
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}

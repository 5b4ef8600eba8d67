package io.lpbasis.analysis.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Checks factors against their matrix, by solves with random right-hand sides. Singletons round nothing, so it looks
 * only at what {@link MarkowitzElimination} has done.
 */
final class FactorisationCheck {
    /** A matrix is singular if changing its entries by this share would make it so. */
    private static final double SINGULAR = 1e-14;

    /** So is one that the factors invert along some vector to no more than this share of it. */
    private static final double LOST = 1e-3;

    /** Refinement converges fast if the factors invert the matrix to within this share. */
    private static final double INVERTED = 1e-2;

    private final SparseMatrix matrix;
    private final LuFactorisation lu;
    private final MatrixScaling scaling;

    /** Seeded, so that the same matrix always gets the same factors. */
    private final SplittableRandom random = new SplittableRandom(1);

    /** The solution for a random right-hand side, the matrix times that, and the solution for this product. */
    private final double[] x;

    private final CompensatedSums product;
    private final double[] again;

    FactorisationCheck(SparseMatrix matrix, LuFactorisation lu, MatrixScaling scaling) {
        this.matrix = matrix;
        this.lu = lu;
        this.scaling = scaling;
        x = lu.solve(random(scaling.rowExponents, -1, lu::isEliminatedRow), lu.singletons);
        product = matrix.times(x);

        double[] b = new double[matrix.rowCount];
        Arrays.setAll(b, product::value);
        again = lu.solve(b, lu.singletons);
    }

    private double[] random(int[] exponents, int sign, IntPredicate where) {
        double[] vector = new double[exponents.length];
        for (int i = 0; i < vector.length; i++) {
            vector[i] = where.test(i) ? Math.scalb(random.nextDouble(-1, 1), sign * exponents[i]) : 0;
        }
        return vector;
    }

    /**
     * Returns a column that has a pivot though it depends on the others, or -1. A pivot of rounding noise blows the
     * solutions up along the vectors that the matrix takes to zero.
     */
    int falsePivot() {
        double[] y = lu.solveTransposed(random(scaling.columnExponents, -1, lu::isEliminatedColumn), lu.singletons);
        boolean isFalse = share(y, product, 0) < SINGULAR || size(again) < LOST * size(x);
        return isFalse && Double.isFinite(size(x)) && lu.hasColumn(largestAt(x)) ? largestAt(x) : -1;
    }

    /** Returns whether the factors invert the matrix, and the columns without a pivot really depend on the others. */
    boolean confirms() {
        double[] error = new double[x.length];
        Arrays.setAll(error, column -> again[column] - x[column]);
        return size(error) <= INVERTED * size(x)
                && (lu.rank() == Math.min(matrix.rowCount, matrix.columnCount) || leftoverColumnsAreDependent());
    }

    private int largestAt(double[] vector) {
        int largest = 0;
        for (int column = 1; column < vector.length; column++) {
            largest = size(vector, column) > size(vector, largest) ? column : largest;
        }
        return largest;
    }

    private double size(double[] vector) {
        return size(vector, largestAt(vector));
    }

    private double size(double[] vector, int column) {
        return Math.scalb(Math.abs(vector[column]), -scaling.columnExponents[column]);
    }

    private boolean leftoverColumnsAreDependent() {
        double[] right = random(scaling.columnExponents, 1, column -> !lu.hasColumn(column));
        double[] left = random(scaling.rowExponents, 1, row -> !lu.hasRow(row));
        lu.completeRightNull(right, lu.singletons);
        lu.completeLeftNull(left, lu.singletons);
        // Where the two vectors do not meet in the matrix, the terms are noise themselves.
        double least = size(right)
                * IntStream.range(0, left.length)
                        .mapToDouble(row -> Math.scalb(Math.abs(left[row]), -scaling.rowExponents[row]))
                        .max()
                        .orElse(0);
        return share(left, matrix.times(right), least) < SINGULAR;
    }

    /** Returns y A x as a share of its terms, which no scaling of rows or columns changes. */
    private static double share(double[] y, CompensatedSums ax, double leastTerms) {
        double sum = 0;
        double terms = leastTerms;
        for (int row = 0; row < y.length; row++) {
            sum += y[row] * ax.value(row);
            terms += Math.abs(y[row]) * ax.size(row);
        }
        return terms == 0 ? 0 : Double.isFinite(terms) ? Math.abs(sum) / terms : 1;
    }
}

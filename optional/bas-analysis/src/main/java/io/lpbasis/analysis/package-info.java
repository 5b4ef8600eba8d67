/** What takes a model's coefficients: {@link io.lpbasis.analysis.Analysis} and its results. It makes no pivot. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.analysis;

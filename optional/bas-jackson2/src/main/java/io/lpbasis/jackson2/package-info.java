/** Add {@link io.lpbasis.jackson2.BasisModule} to a mapper of Jackson 2. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.jackson2;

/** COPT's JSON solution. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.json.internal.copt;

/** Lets a basis be a field of your own objects, under your own Jackson mapper. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.json;

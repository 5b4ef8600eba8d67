/** Uses a Jackson mapper of your own: as a new format, or for objects that have a basis as a field. */
@org.jspecify.annotations.NullMarked
package io.lpbasis.json;

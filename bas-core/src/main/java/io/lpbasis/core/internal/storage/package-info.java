/** Stores the names, statuses and bounds of bases and models. It reads and writes nothing. */
package io.lpbasis.core.internal.storage;

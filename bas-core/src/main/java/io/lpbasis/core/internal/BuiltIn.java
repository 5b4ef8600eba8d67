package io.lpbasis.core.internal;

/**
 * Declares that a codec or a model reader comes with bas. Any other is a plug-in, whatever its package, and goes
 * before these.
 */
public interface BuiltIn {}

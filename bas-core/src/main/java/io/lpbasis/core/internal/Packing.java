package io.lpbasis.core.internal;

import java.io.IOException;
import java.io.InputStream;

/** A way of packing files that the JDK lacks. It is looked for only when such a file is met. */
public interface Packing {
    /** Returns the name, such as {@code xz}. */
    String name();

    /** Returns the unpacked bytes of every part of a file. */
    InputStream unpack(InputStream packed) throws IOException;
}

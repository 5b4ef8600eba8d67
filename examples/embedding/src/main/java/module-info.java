/** The format modules need no mention: the core finds those that are on the module path. */
module com.example.embedding {
    requires io.lpbasis.core;
}

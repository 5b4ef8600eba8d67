/** The contracts that formats must keep, as JUnit suites. */
@org.jspecify.annotations.NullMarked
module io.lpbasis.testkit {
    requires transitive io.lpbasis.core;
    requires transitive org.junit.jupiter.api;
    requires static org.jspecify;

    exports io.lpbasis.testkit;

    uses io.lpbasis.core.ModelReader;

    opens io.lpbasis.testkit to
            org.junit.platform.commons;
}

package io.lpbasis.solvers;

import io.lpbasis.testkit.CodecContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class CsvContract extends CodecContract {
        CsvContract() {
            super("csv");
        }
    }

    @Nested
    class TsvContract extends CodecContract {
        TsvContract() {
            super("tsv");
        }
    }

    @Nested
    class HighsContract extends CodecContract {
        HighsContract() {
            super("highs");
        }
    }

    @Nested
    class HighsV1Contract extends CodecContract {
        HighsV1Contract() {
            super("highs-v1");
        }
    }

    @Nested
    class GlpkContract extends CodecContract {
        GlpkContract() {
            super("glpk");
        }
    }

    @Nested
    class CplexSolutionContract extends CodecContract {
        CplexSolutionContract() {
            super("cplex-sol");
        }
    }
}

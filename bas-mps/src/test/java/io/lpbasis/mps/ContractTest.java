package io.lpbasis.mps;

import io.lpbasis.testkit.CodecContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class StandardContract extends CodecContract {
        StandardContract() {
            super("bas");
        }
    }

    @Nested
    class LpSolveContract extends CodecContract {
        LpSolveContract() {
            super("lp_solve");
        }
    }

    @Nested
    class ClpContract extends CodecContract {
        ClpContract() {
            super("clp");
        }
    }

    @Nested
    class SoPlexContract extends CodecContract {
        SoPlexContract() {
            super("soplex");
        }
    }

    @Nested
    class QSoptContract extends CodecContract {
        QSoptContract() {
            super("qsopt");
        }
    }

    @Nested
    class CplexContract extends CodecContract {
        CplexContract() {
            super("cplex");
        }
    }

    @Nested
    class GurobiContract extends CodecContract {
        GurobiContract() {
            super("gurobi");
        }
    }

    @Nested
    class XpressContract extends CodecContract {
        XpressContract() {
            super("xpress");
        }
    }

    @Nested
    class MinosContract extends CodecContract {
        MinosContract() {
            super("minos");
        }
    }

    @Nested
    class CoptContract extends CodecContract {
        CoptContract() {
            super("copt");
        }
    }
}

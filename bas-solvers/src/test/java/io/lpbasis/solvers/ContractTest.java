package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.testkit.CodecContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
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

        @Override
        protected String fileOf(Basis basis, Model model) {
            StringBuilder xml = new StringBuilder("<?xml version = \"1.0\" encoding=\"UTF-8\"?>\n<CPLEXSolution>\n");
            for (Axis axis : Axis.values()) {
                basis.statuses(axis)
                        .forEach((name, status) -> xml.append(axis == Axis.ROW ? "<constraint" : "<variable")
                                .append(" name=\"" + name + "\" status=\"")
                                .append(status == Status.BASIC ? "BS" : status == Status.UPPER ? "UL" : "LL")
                                .append("\"/>\n"));
            }
            return xml + "</CPLEXSolution>\n";
        }
    }
}

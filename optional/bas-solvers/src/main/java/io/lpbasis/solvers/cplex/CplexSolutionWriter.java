package io.lpbasis.solvers.cplex;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.TextOutput;
import java.io.IOException;

/** Writes as much of CPLEX's solution file as it needs to start from a basis. */
record CplexSolutionWriter(Basis basis, TextOutput out) {
    void write() throws IOException {
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n<CPLEXSolution version=\"1.2\">\n <header");
        if (basis.name().isPresent()) {
            out.write(" problemName=\"").write(escaped(basis.name().get())).write('"');
        }
        out.write("/>\n <linearConstraints>\n");
        writeEntries(basis.rows(), "constraint", "slack");
        out.write(" </linearConstraints>\n <variables>\n");
        writeEntries(basis.columns(), "variable", "value");
        out.write(" </variables>\n</CPLEXSolution>\n");
    }

    private void writeEntries(Statuses entries, String element, String valueKey) throws IOException {
        for (int i = 0; i < entries.size(); i++) {
            out.write("  <" + element + " name=\"" + escaped(entries.nameAt(i).toString()) + "\" index=\"" + i
                    + "\" status=\"" + code(entries.statusAt(i)) + "\"");
            if (entries.valueAt(i).isPresent()) {
                out.write(" " + valueKey + "=\"" + entries.valueAt(i).getAsDouble() + "\"");
            }
            out.write("/>\n");
        }
    }

    /** CPLEX takes each byte of a name in the model for one character. */
    private String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : text.getBytes(out.charset())) {
            if (b < ' ' || "&<>\"".indexOf(b) >= 0) {
                escaped.append("&#").append(b & 0xFF).append(';');
            } else {
                escaped.append((char) b);
            }
        }
        return escaped.toString();
    }

    private static String code(Status status) {
        return switch (status) {
            case BASIC -> "BS";
            case LOWER -> "LL";
            case UPPER -> "UL";
            case FREE, SUPERBASIC -> "SB";
        };
    }
}

package io.lpbasis.core.internal.formats;

import java.util.List;
import java.util.StringJoiner;

/** Tells a program which artifacts it lacks. Only messages use this list; formats are found without it. */
public final class MissingModuleAdvice {
    private record Artifact(String module, String holds) {}

    private static final List<Artifact> FOR_BASES = List.of(
            new Artifact("mps", "BAS"),
            new Artifact("json", "JSON and YAML"),
            new Artifact("solvers", "CSV and the solvers' other files"));
    private static final List<Artifact> FOR_MODELS =
            List.of(new Artifact("mps", "MPS"), new Artifact("lp", "LP files"));

    private MissingModuleAdvice() {}

    /** Returns the end of a message that advises adding what is missing, or an empty string. */
    public static String forBasisFormats(FormatRegistry formats) {
        return formats.discovered ? advice(FOR_BASES, formats.codecs) : "";
    }

    static String forModelFormats(FormatRegistry formats) {
        return formats.discovered ? advice(FOR_MODELS, formats.modelReaders) : "";
    }

    private static String advice(List<Artifact> artifacts, List<?> loaded) {
        StringJoiner advice = new StringJoiner(", ", ", or add the artifact ", "").setEmptyValue("");
        for (Artifact artifact : artifacts) {
            String prefix = "io.lpbasis." + artifact.module + ".";
            if (loaded.stream().noneMatch(each -> each.getClass().getName().startsWith(prefix))) {
                advice.add("io.lpbasis:bas-" + artifact.module + " for " + artifact.holds);
            }
        }
        return advice.toString();
    }
}

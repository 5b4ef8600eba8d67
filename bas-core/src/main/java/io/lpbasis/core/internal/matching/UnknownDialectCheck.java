package io.lpbasis.core.internal.matching;

import io.lpbasis.core.Basis;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Text;
import io.lpbasis.core.internal.EditDistance;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.FormatRegistry;
import io.lpbasis.core.internal.formats.MissingModuleAdvice;
import java.util.List;
import java.util.Optional;

/**
 * Reports a basis whose dialect is unknown. That is not an error, since it may belong to a plug-in that is not
 * installed.
 */
public record UnknownDialectCheck(Basis basis, FormatRegistry formats, DiagnosticCollector problems) {
    /** For a check, which lists whatever could go wrong later. */
    void reportForCheck() {
        unknown().ifPresent(name -> problems.warn(message(name)));
    }

    /** The dialect says how the solver sees the model, so the result may be wrong without it. */
    void reportForModel() {
        basis.dialect().filter(name -> formats.find(name).isEmpty()).ifPresent(name -> problems.warn(message(name)));
    }

    /** A document keeps the dialect as it is, which is right unless the name is misspelt. */
    public void reportForDocument() {
        unknown().ifPresent(name -> {
            EditDistance distance = new EditDistance(name);
            int typos = name.length() < 6 ? 1 : 2;
            if (dialects().stream().anyMatch(known -> distance.to(known, typos) <= typos)) {
                problems.warn(message(name));
            } else {
                problems.hint(message(name));
            }
        });
    }

    /** A program that has no dialects installed only handles documents, so no dialect matters to it. */
    private Optional<String> unknown() {
        return basis.dialect()
                .filter(name -> formats.find(name).flatMap(Codec::dialectOf).isEmpty()
                        && !dialects().isEmpty());
    }

    private List<String> dialects() {
        return formats.codecs.stream()
                .filter(codec -> codec.dialectOf().isPresent())
                .map(Codec::name)
                .toList();
    }

    private String message(String name) {
        return "the dialect " + Text.quote(name) + " is unknown, so the basis is not treated as its solver's; "
                + (dialects().isEmpty() ? "remove it" : "use one of " + String.join(", ", dialects()))
                + MissingModuleAdvice.forBasisFormats(formats);
    }
}

package io.lpbasis.core.internal.formats;

import static java.util.Objects.requireNonNull;

import io.lpbasis.core.Codec;
import io.lpbasis.core.Codec.Match;
import io.lpbasis.core.Diagnostic.Setting;
import io.lpbasis.core.Feature;
import io.lpbasis.core.Line;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.io.InputSource;
import java.util.Collections;
import java.util.Optional;

/** Tells from the first lines of a file which codec or model reader is for it. */
public record FormatDetector(ReadSettings settings, Iterable<Line> lines) {
    /** How strong a codec's claim to a file is, the strongest first. */
    private enum Rank {
        SURE_PLUGIN,
        SURE_WITH_EXTENSION,
        /** The plug-in says MAYBE, and the file has its extension or the user has named the format. */
        PLUGIN_WITH_EXTENSION,
        SURE,
        /**
         * Solution files are many and loosely defined, so without their extension they come after the formats for
         * bases.
         */
        SURE_SOLUTION_FILE,
        UNSURE,
        UNSURE_SOLUTION_FILE,
        /** Any text with a colon or a brace could be a document. */
        UNSURE_DOCUMENT
    }

    private record Claim(Codec codec, boolean sure, boolean byExtension, Rank rank) {
        /** Such a claim holds even if a model reader recognises the file. */
        boolean isPluginsFile() {
            return rank == Rank.SURE_PLUGIN || rank == Rank.PLUGIN_WITH_EXTENSION;
        }
    }

    private Claim claim(Codec codec, boolean sure, boolean byExtension) {
        return new Claim(codec, sure, byExtension, rank(codec, sure, byExtension));
    }

    private Rank rank(Codec codec, boolean sure, boolean byExtension) {
        if (formats().isPlugin(codec)) {
            return sure ? Rank.SURE_PLUGIN : byExtension ? Rank.PLUGIN_WITH_EXTENSION : Rank.UNSURE;
        } else if (formats().isSolutionFormat(codec) && !(sure && byExtension)) {
            return sure ? Rank.SURE_SOLUTION_FILE : Rank.UNSURE_SOLUTION_FILE;
        }
        Rank unsure = FormatRegistry.has(codec, Feature.DOCUMENT) ? Rank.UNSURE_DOCUMENT : Rank.UNSURE;
        return !sure ? unsure : byExtension ? Rank.SURE_WITH_EXTENSION : Rank.SURE;
    }

    /** Within a rank the extension decides, and then being a default target. */
    private boolean beats(Claim claim, Claim other) {
        boolean winsTie = claim.byExtension == other.byExtension
                ? formats().isPreferred(claim.codec, other.codec)
                : claim.byExtension;
        return claim.rank == other.rank ? winsTie : claim.rank.compareTo(other.rank) < 0;
    }

    /** Returns the codec that is to read the file as a basis, or throws what the file is instead. */
    Codec codec(InputSource input, DiagnosticCollector problems) {
        Optional<Claim> claim = input.format() == null
                ? best(input.name())
                : Optional.of(formats().named(input.format()))
                        .map(this::dialect)
                        .map(codec -> claim(codec, false, formats().isPlugin(codec) && ask(codec) != Match.NO));
        if (claim.filter(Claim::isPluginsFile).isEmpty()
                && modelReader().isPresent()
                && claim.filter(best -> readsAsBasis(best, input)).isEmpty()) {
            throw problems.fail("this is a model, not a basis; pass it with " + problems.nameOf(Setting.MODEL)
                    + ", beside the basis saved for it");
        }
        boolean settled =
                claim.filter(best -> best.sure || best.isPluginsFile()).isPresent();
        Optional<String> refusal =
                input.format() != null ? refusal(claim.orElseThrow().codec) : settled ? Optional.empty() : refusal();
        if (refusal.isPresent()) {
            Line first = lines.iterator().next();
            throw problems.fail(first.number(), first.column(0), refusal.get());
        }
        return claim.map(Claim::codec)
                .or(() -> formats()
                        .byExtension(input.name(), codec -> !formats().isSolutionFormat(codec))
                        .map(this::dialect))
                .orElseThrow(
                        () -> problems.fail("this is not a basis in a known format, nor a table of names and values; "
                                + "check that it is the right file, or name its format with "
                                + problems.nameOf(Setting.INPUT_FORMAT)
                                + MissingModuleAdvice.forBasisFormats(formats())));
    }

    /** A title such as "Max flow" looks like the start of a model, but the name of the file and its content do not. */
    private boolean readsAsBasis(Claim claim, InputSource input) {
        return (claim.byExtension || input.format() != null)
                && claim.codec.canWrite()
                && ask(claim.codec) == Match.YES
                && TrialRead.passes(settings, claim.codec, lines);
    }

    boolean isModel() {
        return (modelReader().isPresent()
                        || formats().codecs.stream()
                                .anyMatch(codec -> guarded(codec, () -> codec.isUnreadModel(lines), false)))
                && best("").filter(Claim::isPluginsFile).isEmpty();
    }

    /** Returns what some codec knows the file to be, if it is neither a basis nor a model that can be read. */
    Optional<String> refusal() {
        return formats().codecs.stream()
                .flatMap(codec -> refusal(codec).stream())
                .findFirst();
    }

    Optional<String> refusalOfBinary(String start) {
        return formats().codecs.stream()
                .flatMap(codec ->
                        guarded(codec, () -> requireNonNull(codec.refusalOfBinary(start)), Optional.<String>empty())
                                .stream())
                .findFirst();
    }

    boolean isSurelyBasis() {
        return best("").filter(Claim::sure).isPresent();
    }

    /** Returns whether a codec is sure of the file, and is a plug-in, has its extension or reads its start. */
    boolean isSurelyRead(String fileName) {
        return best(fileName)
                .filter(Claim::sure)
                .filter(claim ->
                        claim.isPluginsFile() || claim.byExtension || TrialRead.passes(settings, claim.codec, lines))
                .isPresent();
    }

    /** Returns whether any codec or model reader makes something of the file. */
    boolean isKnown(String fileName) {
        return best(fileName).isPresent()
                || modelReader().isPresent()
                || refusal().isPresent();
    }

    /** Returns a codec's answer, after {@link Feature#KNOWN_BY_EXTENSION}. */
    static Match withExtension(Match answer, Codec codec, String fileName) {
        return answer == Match.NO && FormatRegistry.isKnownByExtension(fileName, codec) ? Match.MAYBE : answer;
    }

    private Optional<Claim> best(String fileName) {
        Claim best = null;
        Claim firstSure = null;
        for (Codec format : formats().codecs) {
            boolean byExtension = FormatRegistry.hasExtension(fileName, format);
            boolean outranked = best != null
                    && best.sure
                    && (best.byExtension || !byExtension)
                    && formats().isSolutionFormat(format);
            boolean leftOut = outranked || format.dialectOf().isPresent();
            Match answer = leftOut ? Match.NO : withExtension(ask(format), format, fileName);
            Match match = answer == Match.NO || FormatRegistry.isBinary(format) ? Match.NO : answer;
            Codec codec = match == Match.NO ? format : dialect(format);
            if (match != Match.NO && refusal(codec).isEmpty() && !givesWay(codec, fileName)) {
                boolean sure = match == Match.YES
                        || (!codec.equals(format) && formats().isPlugin(codec));
                Claim claim = claim(codec, sure, byExtension);
                best = best == null || beats(claim, best) ? claim : best;
                firstSure = firstSure == null && claim.rank == Rank.SURE ? claim : firstSure;
            }
        }
        if (best != null && best.rank == Rank.UNSURE_SOLUTION_FILE) {
            // Many files look like a table. One may be for a plug-in that goes by its extension alone.
            best = formats()
                    .byExtension(fileName, formats()::isPlugin)
                    .filter(plugin -> TrialRead.passes(settings, plugin, lines))
                    .map(plugin -> claim(plugin, false, true))
                    .orElse(best);
        }
        // A plug-in's extension beats a file that only looks like another format, but not one that reads as it.
        if (best != null
                && !best.sure
                && firstSure != null
                && !readsByExtension(fileName, best.codec)
                && TrialRead.passes(settings, firstSure.codec, lines)) {
            return Optional.of(firstSure);
        }
        return Optional.ofNullable(best);
    }

    /** Such a format's files may well read as another's too, as JSON with comments does up to the first one. */
    private boolean readsByExtension(String fileName, Codec codec) {
        return FormatRegistry.isKnownByExtension(fileName, codec) && TrialRead.passes(settings, codec, lines);
    }

    /** Returns whether a plug-in that has the codec's or the file's extension can take the file. */
    private boolean givesWay(Codec codec, String fileName) {
        for (Codec other : formats().codecs) {
            if (formats().givesWay(codec, other)) {
                boolean byExtension = FormatRegistry.hasExtension(fileName, other);
                boolean rival = byExtension || !Collections.disjoint(codec.extensions(), other.extensions());
                if (rival && (ask(other) != Match.NO || (byExtension && TrialRead.passes(settings, other, lines)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the dialect of a format that recognises the file, or else the format itself. */
    public Codec dialect(Codec format) {
        for (Codec codec : formats().codecsWithPluginsFirst) {
            if (codec.dialectOf().equals(Optional.of(format.name())) && ask(codec) == Match.YES) {
                return codec;
            }
        }
        return format;
    }

    Optional<ModelReader> modelReader() {
        for (ModelReader reader : formats().modelReaders) {
            if (guarded(reader, () -> reader.recognises(lines), false)) {
                return Optional.of(reader);
            }
        }
        return Optional.empty();
    }

    private Match ask(Codec codec) {
        return guarded(codec, () -> requireNonNull(codec.recognise(lines)), Match.NO);
    }

    private Optional<String> refusal(Codec codec) {
        return guarded(codec, () -> requireNonNull(codec.refusal(lines)), Optional.empty());
    }

    private <T> T guarded(Object plugin, PluginInvoker.Call<T, RuntimeException> question, T otherwise) {
        return PluginInvoker.ask(
                plugin, question, otherwise, settings.reporting().warnings());
    }

    private FormatRegistry formats() {
        return settings.formats();
    }
}

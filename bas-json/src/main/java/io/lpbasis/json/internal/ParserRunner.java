package io.lpbasis.json.internal;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.BasisException;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Limits;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TSFBuilder;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

/** Runs one of Jackson's parsers over a whole file, and turns its exceptions into diagnostics. */
public final class ParserRunner {
    private static final String HINTS = ", from `[^`]*`|: enable `.*| \\(code \\d+[^)]*\\)|\\.?(?s:\\s*\n.*)?$"
            + "| \\((?:for \\w+ starting at|start marker at|not recognized as one|consider enabling).*";

    private final TokenStreamFactory factory;
    private final Draft basis;
    private final Function<JacksonException, @Nullable String> explanation;

    /** {@code explanation} gives a better message for a syntax error than Jackson's, or null. It may also throw one. */
    public ParserRunner(
            TSFBuilder<?, ?> syntax, Draft basis, Function<JacksonException, @Nullable String> explanation) {
        Limits limits = basis.limits();
        // Millions of names that each come once would only fill the table.
        factory = syntax.disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(limits.nesting())
                        .maxNameLength(limits.nameBytes())
                        .maxStringLength(Math.max(limits.nameBytes(), limits.commentBytes()))
                        .build())
                .build();
        this.basis = basis;
        this.explanation = explanation;
    }

    /** Returns the text, for a parser that hands on each entry as it comes and so needs no allowance. */
    static Reader characters(TextInput in) {
        Reader text = in.reader();
        in.madeProgress();
        return text;
    }

    /** Reads the one document. */
    public void read(Function<TokenStreamFactory, JsonParser> open) throws IOException {
        parse(open, parser -> new DocumentReader(parser, basis).read());
    }

    /** Has a reader take the one value of a file, starting at its first token. */
    void parse(Function<TokenStreamFactory, JsonParser> open, Consumer<JsonParser> reader) throws IOException {
        // Some parsers read the whole file as they are made.
        try (JsonParser parser = open.apply(factory)) {
            try {
                if (parser.nextToken() == null) {
                    throw basis.fail(
                            0, 0, "the file is empty but for comments; check that it is the right file, and complete");
                }
                reader.accept(parser);
                // Smile gives a null between two documents.
                if (parser.nextToken() != null || (factory.canHandleBinaryNatively() && parser.nextToken() != null)) {
                    throw fail(
                            parser.currentTokenLocation(),
                            "a second document follows the first; keep one basis in a file");
                }
            } catch (JacksonException e) {
                throw failure(e, parser.currentLocation());
            }
        } catch (JacksonException e) {
            throw failure(e, requireNonNullElse(e.getLocation(), TokenStreamLocation.NA));
        }
    }

    private BasisException failure(JacksonException e, TokenStreamLocation reached) throws IOException {
        boolean binary = factory.canHandleBinaryNatively();
        String message = plain(e);
        if (e instanceof JacksonIOException failed) {
            throw failed.getCause();
        } else if (e instanceof StreamConstraintsException) {
            return fail(reached, message + ", which is the limit; check that this is the right file");
        }
        String cut = "the document is cut short; copy it again" + (binary ? "" : ", or close its quotes and brackets");
        if (e instanceof UnexpectedEndOfInputException) {
            return fail(reached, cut);
        }
        String advice = (binary ? "; the file is damaged, or is not " : "; correct the ") + factory.getFormatName();
        return fail(
                requireNonNullElse(e.getLocation(), reached),
                requireNonNullElse(explanation.apply(e), message.contains("end-of-input") ? cut : message + advice));
    }

    /** Returns Jackson's message without its hints for programmers. */
    private static String plain(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage()).replaceAll(HINTS, "");
        return message.isEmpty() ? "an error" : message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    }

    private BasisException fail(TokenStreamLocation at, String message) {
        return basis.fail(at.getLineNr(), Math.max(at.getColumnNr(), 1), message);
    }
}

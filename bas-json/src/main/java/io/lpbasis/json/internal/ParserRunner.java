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
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

/** Runs one of Jackson's parsers over a whole file, and turns its exceptions into diagnostics. */
public final class ParserRunner {
    private static final String HINTS = ", from `[^`]*`|: enable `.*"
            + "| \\((?:for \\w+ starting at|start marker at|not recognized as one|consider enabling).*";

    private ParserRunner() {}

    static StreamReadConstraints constraints(Limits limits) {
        return StreamReadConstraints.builder()
                .maxNestingDepth(limits.nesting())
                .maxNameLength(limits.nameBytes())
                .maxStringLength(Math.max(limits.nameBytes(), limits.commentBytes()))
                .build();
    }

    /** Returns the text, for a parser that hands on each entry as it comes and so needs no allowance. */
    public static Reader characters(TextInput in) {
        Reader text = in.reader();
        in.madeProgress();
        return text;
    }

    /** Reads the one document. {@code faults} makes the failure for a syntax error, if it knows better. */
    static void read(
            TokenStreamFactory factory, Reader text, TextInput in, Draft basis, Consumer<JacksonException> faults)
            throws IOException {
        parse(factory, text, in, parser -> new DocumentReader(parser, basis).read(), faults);
    }

    /** Has a reader take the one value of a file, starting at its first token. */
    public static void parse(
            TokenStreamFactory factory,
            Reader text,
            TextInput in,
            Consumer<JsonParser> reader,
            Consumer<JacksonException> faults)
            throws IOException {
        try (JsonParser parser = factory.createParser(ObjectReadContext.empty(), text)) {
            try {
                if (parser.nextToken() == null) {
                    throw in.fail(
                            0, 0, "the file is empty but for comments; check that it is the right file, and complete");
                }
                reader.accept(parser);
                if (parser.nextToken() != null) {
                    throw fail(
                            in,
                            parser.currentTokenLocation(),
                            "a second document follows the first; keep one basis in a file");
                }
            } catch (JacksonIOException e) {
                throw e.getCause();
            } catch (StreamConstraintsException e) {
                throw fail(
                        in,
                        parser.currentLocation(),
                        plain(e) + ", which is the limit; check that this is the right file");
            } catch (UnexpectedEndOfInputException e) {
                throw fail(
                        in,
                        parser.currentLocation(),
                        "the document is cut short; copy it again, or close its quotes and brackets");
            } catch (JacksonException e) {
                faults.accept(e);
                throw fail(
                        in,
                        requireNonNullElse(e.getLocation(), parser.currentLocation()),
                        explain(plain(e), factory.getFormatName()));
            }
        }
    }

    private static String explain(String message, String format) {
        if (message.contains("end-of-input")) {
            return "the document is cut short; copy it again, or close its quotes and brackets";
        } else if (message.contains("alias") || message.contains("=ALI")) {
            return "a YAML alias is not supported; write the name out";
        } else if (message.contains("('`'")) {
            return PastedTextFinder.FENCE;
        } else if (message.contains("('/'")) {
            return PastedTextFinder.COMMENT;
        }
        boolean afterComma = message.contains("('}'") && message.contains("to start property name");
        return afterComma
                ? "JSON allows no comma before a closing brace; remove it"
                : message.replaceAll(" \\(code \\d+[^)]*\\)", "") + "; correct the " + format;
    }

    /** Returns Jackson's message without its hints for programmers. */
    private static String plain(JacksonException e) {
        String message = String.valueOf(e.getOriginalMessage()).replaceAll(HINTS, "");
        return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
    }

    private static BasisException fail(TextInput in, TokenStreamLocation at, String message) {
        return in.fail(Math.max(at.getLineNr(), 0), Math.max(at.getColumnNr(), 1), message);
    }
}

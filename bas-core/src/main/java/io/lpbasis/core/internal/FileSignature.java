package io.lpbasis.core.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the encoding or the compression format from the first bytes of a file. */
final class FileSignature {
    /** UTF-8 is tried first anyway, and an editor that saves XML in something else leaves that declaration standing. */
    private static final Pattern DECLARATION =
            Pattern.compile("(?:\\* |\\\\ ?)ENCODING=(.*)|<\\?xml.*?encoding\\s*=\\s*.(?!(?i)UTF-8\\b)([\\w-]+)");

    /** The bytes, one to a character. */
    private final String start;

    FileSignature(byte[] block, int length) {
        start = new String(block, 0, Math.min(length, 128), ISO_8859_1);
    }

    /** Returns the encoding that a byte-order mark names. The mark itself decodes to U+FEFF. */
    @Nullable
    Charset fromBom() {
        if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        return start.startsWith("\357\273\277")
                ? UTF_8
                : start.startsWith("\377\376") ? UTF_16LE : start.startsWith("\376\377") ? UTF_16BE : null;
    }

    /** Returns the byte order if the file starts with ASCII text in UTF-16 and no byte order mark. */
    @Nullable
    Charset utf16WithoutBom() {
        boolean isLittleEndian = start.matches("(?s)(?:[\t-~]\0){4}.*");
        return isLittleEndian ? UTF_16LE : start.matches("(?s)(?:\0[\t-~]){4}.*") ? UTF_16BE : null;
    }

    /** Returns the name of the encoding that the first line declares, in a comment or as XML does. */
    @Nullable
    String declared() {
        Matcher found = DECLARATION.matcher(start);
        return found.lookingAt()
                ? requireNonNullElse(found.group(1), found.group(2)).strip()
                : null;
    }

    /** Returns the kind of archive that the file is. */
    @Nullable
    CompressionFormat archive() {
        if (start.startsWith("\037\213")) {
            return CompressionFormat.GZIP;
        } else if (start.startsWith("PK\3\4")) {
            return CompressionFormat.ZIP;
        } else if (start.startsWith("BZh") && start.startsWith("1AY&SY", 4)) {
            return CompressionFormat.BZIP2;
        }
        return start.startsWith("\3757zXZ")
                ? CompressionFormat.XZ
                : start.startsWith("(\265/\375") ? CompressionFormat.ZSTD : null;
    }
}

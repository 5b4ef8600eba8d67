package io.lpbasis.core.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the encoding or the compression format from the first bytes of a file. */
final class FileSignature {
    private static final List<String> DECLARATIONS = List.of("* ENCODING=", "\\ENCODING=", "\\ ENCODING=");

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
        return isAsciiAtEveryOther(0) ? UTF_16LE : isAsciiAtEveryOther(1) ? UTF_16BE : null;
    }

    private boolean isAsciiAtEveryOther(int first) {
        for (int i = 0; i < 8; i++) {
            if (i >= start.length()) {
                return false;
            }
            char c = start.charAt(i);
            if (i % 2 == first ? c < '\t' || c > '~' : c != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the name of the encoding that the first line declares, in a comment or as XML does. */
    @Nullable
    String declared() {
        String first = start.lines().findFirst().orElse("");
        for (String declaration : DECLARATIONS) {
            if (first.startsWith(declaration)) {
                return first.substring(declaration.length()).strip();
            }
        }
        Matcher xml = first.startsWith("<?xml")
                ? Pattern.compile("encoding\\s*=\\s*.([\\w-]+)").matcher(first)
                : null;
        // UTF-8 is tried first anyway, and an editor that saves in something else leaves the declaration standing.
        return xml != null && xml.find() && !xml.group(1).equalsIgnoreCase("UTF-8") ? xml.group(1) : null;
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

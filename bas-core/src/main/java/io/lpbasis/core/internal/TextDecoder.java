package io.lpbasis.core.internal;

import static io.lpbasis.core.internal.DecompressingReader.BLOCK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes a file into blocks of valid UTF-8 in which every line ends in LF. */
public final class TextDecoder {
    private static final String BINARY = "this is a binary file, not a text file; save it as text";
    private static final char CONTROL_Z = 0x1A;
    private static final Pattern UTF_8_CHARACTER =
            Pattern.compile("(?:[\\xC2-\\xDF]|(?:[\\xE0-\\xEF]|[\\xF0-\\xF4][\\x80-\\xBF])[\\x80-\\xBF])[\\x80-\\xBF]");

    private final DecompressingReader source;
    private final byte[] bytes = new byte[BLOCK];
    private final ByteBuffer raw = ByteBuffer.wrap(bytes).flip();
    private final @Nullable Charset stated;
    private final @Nullable Charset legacy;

    /** What messages call the setting that names an encoding. */
    private final String encodingSetting;

    private CharsetDecoder decoder = UTF_8.newDecoder();
    private boolean started;
    private boolean finished;
    private boolean keepsAscii = true;
    private boolean certain;
    private @Nullable Charset declared;
    private boolean onlyAscii = true;
    private boolean afterReturn;

    /** The end of the last block, once the file is assumed not to be UTF-8. */
    private @Nullable String lastBytes;

    private @Nullable String warning;
    private @Nullable String fault;
    private Function<String, Optional<String>> binaryRefusal = start -> Optional.empty();

    /** Reads in the {@code stated} encoding if there is one; else in {@code legacy} what proves not to be Unicode. */
    public TextDecoder(
            DecompressingReader source, @Nullable Charset stated, @Nullable Charset legacy, String encodingSetting) {
        this.encodingSetting = encodingSetting;
        this.source = source;
        this.stated = stated;
        this.legacy = legacy;
    }

    /** Sets what gives a better message for a binary file, from its first bytes as characters. */
    public void explainBinaryWith(Function<String, Optional<String>> refusal) {
        binaryRefusal = refusal;
    }

    /** Returns the next block, which may be empty and is valid until the next call, or null at the end. */
    public @Nullable ByteBuffer next() throws IOException, NotTextException {
        if (fault != null) {
            throw new NotTextException(fault, false);
        }
        if (finished) {
            return null;
        }
        boolean last = !source.fill(raw.compact());
        raw.flip();
        boolean first = !started;
        if (first) {
            started = true;
            chooseEncoding();
        }
        ByteBuffer block;
        if (keepsAscii && !afterReturn && ByteScanner.isPlainText(bytes, 0, raw.limit())) {
            block = raw.duplicate();
            raw.position(raw.limit());
        } else {
            block = ByteBuffer.wrap(normaliseLineEnds(decode(last), first, last).getBytes(UTF_8));
        }
        finished = last && !raw.hasRemaining();
        return block;
    }

    /** Returns, once, what had to be assumed at the end of the last block. */
    public @Nullable String takeWarning() {
        String taken = warning;
        warning = null;
        return taken;
    }

    /** Returns the encoding of the names for a program that reads the file as bytes. */
    public Charset byteEncoding() {
        return !onlyAscii && suitsSolvers(decoder.charset()) ? decoder.charset() : UTF_8;
    }

    /** Returns whether the file is compressed, so that its checksum comes last. */
    public boolean isCompressed() {
        return source.isCompressed();
    }

    private void chooseEncoding() throws NotTextException {
        FileSignature signature = new FileSignature(bytes, raw.limit());
        CompressionFormat archive = signature.archive();
        if (archive != null) {
            throw binary("this is a binary " + archive + " archive; extract it, or use gzip");
        }
        Charset charset = stated != null ? stated : signature.fromBom();
        charset = charset != null ? charset : signature.utf16WithoutBom();
        charset = charset != null ? charset : declared(signature.declared());
        if (charset != null) {
            use(charset);
        }
        if (keepsAscii && ByteScanner.indexOf(bytes, 0, raw.limit(), (byte) 0) >= 0) {
            throw binary(BINARY);
        }
    }

    private NotTextException binary(String otherwise) {
        return new NotTextException(binaryRefusal.apply(latin1(0)).orElse(otherwise), true);
    }

    private @Nullable Charset declared(@Nullable String name) {
        if (name == null) {
            return null;
        }
        try {
            Charset charset = Charset.forName(name);
            // The declaration was legible as ASCII, so one of UTF-16 is left over from before the file was saved again.
            declared = keepsAscii(charset) ? charset : null;
            // CPLEX declares Latin-1 whatever the bytes are. Any other declaration is someone's choice.
            return charset.equals(ISO_8859_1) ? null : declared;
        } catch (IllegalArgumentException unknown) {
            warning = "the first line declares the unknown encoding '" + name + "', which is ignored; use "
                    + encodingSetting + " if names look wrong";
            return null;
        }
    }

    private void use(Charset charset) {
        decoder = charset.newDecoder();
        keepsAscii = keepsAscii(charset);
        certain = true;
    }

    /** Returns whether a file can be written in an encoding, and keeps its ASCII as it is. */
    public static boolean suitsSolvers(Charset charset) {
        return charset.canEncode() && keepsAscii(charset);
    }

    private static boolean keepsAscii(Charset charset) {
        String sample = "AZaz09 *\\~\n";
        return new String(sample.getBytes(US_ASCII), charset).equals(sample)
                && !charset.name().contains("2022"); // ISO 2022 shifts other scripts into ASCII's bytes
    }

    /** Decodes up to the first byte that does not fit the encoding. */
    private String decode(boolean last) {
        CharBuffer chars = CharBuffer.allocate(raw.remaining() + 2);
        boolean mixed = lastBytes != null && endAtUtf8(lastBytes);
        CoderResult result = decoder.decode(raw, chars, last);
        String text = chars.flip().toString();
        if (onlyAscii && text.chars().anyMatch(c -> c > 0x7F)) {
            onlyAscii = false;
            if (declared != null
                    && lastBytes == null
                    && !decoder.charset().equals(UTF_8)
                    && !new String(bytes, 0, raw.limit(), UTF_8).contains("\uFFFD")) {
                warning = "the first line declares " + declared
                        + ", which is honoured, but the text looks like UTF-8; if it is, name UTF-8 with "
                        + encodingSetting;
            }
        }
        boolean named = legacy != null && keepsAscii(legacy);
        if (result.isError()
                && onlyAscii
                && !certain
                && (named || !UTF_8_CHARACTER.matcher(latin1(0)).find())) {
            fallBack(named);
        } else if (result.isError() || mixed) {
            fault = "these bytes are not " + decoder.charset() + " like the text around them; the file is binary, cut "
                    + "short or in another encoding, which you can name with " + encodingSetting;
        }
        return text;
    }

    private void fallBack(boolean named) {
        Charset assumed = named && legacy != null ? legacy : Charset.forName("windows-1252");
        use(requireNonNullElse(declared, assumed));
        lastBytes = named ? null : "";
        if (!named && declared == null) {
            warning = "this is not UTF-8, so it is read as Windows-1252; use " + encodingSetting
                    + " if it is something else";
        }
    }

    /** A file that mixes UTF-8 with other bytes is refused, whichever come first. Returns whether this block shows that. */
    private boolean endAtUtf8(String before) {
        String text = before + latin1(raw.position());
        lastBytes = text.substring(Math.max(0, text.length() - 3));
        Matcher found = UTF_8_CHARACTER.matcher(text);
        boolean mixed = found.find();
        if (mixed) {
            raw.limit(raw.position() + Math.max(0, found.start() - before.length()));
        }
        return mixed;
    }

    private String latin1(int from) {
        return new String(bytes, from, raw.limit() - from, ISO_8859_1);
    }

    private String normaliseLineEnds(String decoded, boolean first, boolean last) {
        int from = (first && decoded.startsWith("\uFEFF")) || (afterReturn && decoded.startsWith("\n")) ? 1 : 0;
        int to = decoded.indexOf(0);
        if (to >= 0) {
            fault = BINARY;
        } else if (last && !raw.hasRemaining()) {
            // DOS ended a file with Ctrl-Z, which only blanks and control characters may follow.
            String words = decoded.trim();
            to = decoded.indexOf(CONTROL_Z, decoded.indexOf(words) + words.length());
        }
        afterReturn = decoded.isEmpty() ? afterReturn : decoded.endsWith("\r");
        return decoded.substring(from, to < 0 ? decoded.length() : to)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}

package io.lpbasis.core.internal;

import static io.lpbasis.core.internal.DecompressingReader.BLOCK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decodes a file into blocks of valid UTF-8 in which every line ends in LF. */
public final class TextDecoder {
    private static final String BINARY = "this is a binary file, not a text file; save it as text";
    private static final char CONTROL_Z = 0x1A;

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
    private boolean declared;
    private boolean onlyAscii = true;
    private boolean afterReturn;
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
        return keepsAscii && !onlyAscii ? decoder.charset() : UTF_8;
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
        return new NotTextException(
                binaryRefusal
                        .apply(new String(bytes, 0, raw.limit(), ISO_8859_1))
                        .orElse(otherwise),
                true);
    }

    private @Nullable Charset declared(@Nullable String name) {
        if (name == null) {
            return null;
        }
        try {
            Charset charset = Charset.forName(name);
            // The declaration was legible as ASCII, so one of UTF-16 is left over from before the file was saved again.
            declared = keepsAscii(charset);
            return declared ? charset : null;
        } catch (IllegalArgumentException unknown) {
            warning = "the first line declares the unknown encoding '" + name + "', which is ignored; " + "use "
                    + encodingSetting + " if names look wrong";
            return null;
        }
    }

    private void use(Charset charset) {
        decoder = charset.newDecoder();
        keepsAscii = keepsAscii(charset);
        certain = true;
    }

    private static boolean keepsAscii(Charset charset) {
        String sample = "AZaz09 *\\~\n";
        return new String(sample.getBytes(US_ASCII), charset).equals(sample)
                && !charset.name().contains("2022"); // ISO 2022 shifts other scripts into ASCII's bytes
    }

    /** Decodes up to the first byte that does not fit the encoding. */
    private String decode(boolean last) {
        int start = raw.position();
        CharBuffer chars = CharBuffer.allocate(raw.remaining() + 2);
        CoderResult result = decoder.decode(raw, chars, last);
        String text = chars.flip().toString();
        if (onlyAscii && text.chars().anyMatch(c -> c > 0x7F)) {
            onlyAscii = false;
            if (isMisdeclared(last)) {
                use(UTF_8);
                raw.position(start);
                return decode(last);
            }
        }
        if (result.isError() && onlyAscii && !certain && !isMostlyUtf8()) {
            fallBack();
        } else if (result.isError()) {
            fault = "these bytes are not " + decoder.charset() + " like the text around them; the file is binary, cut "
                    + "short or in another encoding, which you can name with " + encodingSetting;
        }
        return text;
    }

    /** One stray byte must not turn every accent after it into two other characters. */
    private boolean isMostlyUtf8() {
        String rest = new String(bytes, raw.position(), raw.remaining(), UTF_8);
        return rest.chars()
                        .filter(c -> c > 0x7F)
                        .map(c -> c == '\uFFFD' ? -1 : 1)
                        .sum()
                >= 0;
    }

    private void fallBack() {
        if (legacy != null && keepsAscii(legacy)) {
            use(legacy);
        } else {
            use(Charset.forName("windows-1252"));
            warning = "this is not UTF-8, so it is read as Windows-1252; use " + encodingSetting
                    + " if it is something else";
        }
    }

    /** CPLEX declares Latin-1 whatever the bytes are. Any other declaration is someone's choice, and is honoured. */
    private boolean isMisdeclared(boolean last) {
        boolean looksLikeUtf8 = declared
                && !decoder.charset().equals(UTF_8)
                && !UTF_8.newDecoder()
                        .decode(raw.duplicate().position(0), CharBuffer.allocate(BLOCK), last)
                        .isError();
        if (looksLikeUtf8 && !decoder.charset().equals(ISO_8859_1)) {
            warning = "the first line declares " + decoder.charset()
                    + ", which is honoured, but the text looks like UTF-8; if it is, name UTF-8 with "
                    + encodingSetting;
        }
        return looksLikeUtf8 && decoder.charset().equals(ISO_8859_1);
    }

    private String normaliseLineEnds(String decoded, boolean first, boolean last) {
        int from = (first && decoded.startsWith("\uFEFF")) || (afterReturn && decoded.startsWith("\n")) ? 1 : 0;
        int to = decoded.indexOf(0);
        if (to >= 0) {
            fault = BINARY;
        } else {
            to = last && !raw.hasRemaining() ? closingControlZ(decoded) : decoded.length();
        }
        afterReturn = decoded.isEmpty() ? afterReturn : decoded.endsWith("\r");
        return decoded.substring(from, to).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Returns the index of the Ctrl-Z with which DOS ended a file, or the length if there is none. */
    private static int closingControlZ(String text) {
        int start = text.length();
        for (int i = text.length() - 1; i >= 0 && text.charAt(i) <= ' '; i--) {
            start = text.charAt(i) == CONTROL_Z ? i : start;
        }
        return start;
    }
}

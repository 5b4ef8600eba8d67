package io.lpbasis.testkit.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.zip.GZIPOutputStream;

/** The ways in which editors and other systems save a file. Only gzip applies to a binary one. */
enum FileVariant {
    UTF_8_WITH_BOM("a byte order mark"),
    UTF_16_LITTLE("UTF-16LE"),
    UTF_16_BIG("UTF-16BE"),
    UTF_16_WITHOUT_BOM("UTF-16 and no byte order mark"),
    LEGACY("Windows-1252"),
    CRLF("CRLF"),
    CR("CR"),
    UNENDED("no final line end"),
    CTRL_Z("Ctrl-Z"),
    GZIP("gzip");

    private final String label;

    FileVariant(String label) {
        this.label = label;
    }

    byte[] of(SampleFile file) throws IOException {
        String text = file.text();
        return switch (this) {
            case UTF_8_WITH_BOM -> ("\uFEFF" + text).getBytes(UTF_8);
            case UTF_16_LITTLE -> ("\uFEFF" + text).getBytes(UTF_16LE);
            case UTF_16_BIG -> ("\uFEFF" + text).getBytes(UTF_16BE);
            case UTF_16_WITHOUT_BOM -> text.getBytes(UTF_16LE);
            case LEGACY -> legacy(text);
            case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
            case CR -> text.replace('\n', '\r').getBytes(UTF_8);
            case UNENDED -> text.replaceFirst("\n\\z", "").getBytes(UTF_8);
            case CTRL_Z -> (text + "\u001a").getBytes(UTF_8);
            case GZIP -> gzip(file.bytes());
        };
    }

    /** A text that the encoding cannot spell stays in UTF-8, as an editor would have it. */
    private static byte[] legacy(String text) {
        Charset windows = Charset.forName("windows-1252");
        return text.getBytes(windows.newEncoder().canEncode(text) ? windows : UTF_8);
    }

    private static byte[] gzip(byte[] file) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(file);
        }
        return packed.toByteArray();
    }

    @Override
    public String toString() {
        return label;
    }
}

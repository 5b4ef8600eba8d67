package io.lpbasis.testkit.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;

/** Ways to spoil a file. */
final class FileDamage {
    /** Far past the limits that endless input is read with. */
    private static final int MAX_BYTES = 50 << 20;

    private FileDamage() {}

    /** Replaces a few bytes with a random one, with nothing, or with some from elsewhere in the file. */
    static byte[] mutate(byte[] file, Random random) {
        int from = random.nextInt(file.length);
        int to = Math.min(file.length, from + random.nextInt(8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(file, 0, from);
        int source = random.nextInt(file.length);
        switch (random.nextInt(4)) {
            case 0 -> out.write(random.nextInt(256));
            case 1 -> out.write(' ' + random.nextInt(95));
            case 2 -> out.write(file, source, random.nextInt(Math.min(40, file.length - source)));
            default -> {}
        }
        out.write(file, to, file.length - to);
        return out.toByteArray();
    }

    /** Returns a start and then a piece again and again. It fails the test if it is never refused. */
    static InputStream endless(byte[] first, byte[] again) {
        return new InputStream() {
            private int given;

            @Override
            public int read() throws IOException {
                if (given == MAX_BYTES) {
                    throw new IOException("endless input is read on and on; call madeProgress only for what is new");
                }
                int at = given++;
                return (at < first.length ? first[at] : again[(at - first.length) % again.length]) & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                for (int i = 0; i < length; i++) {
                    into[offset + i] = (byte) read();
                }
                return length;
            }
        };
    }
}

package io.lpbasis.json.internal.copt;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.zip.InflaterInputStream;

/** The string into which COPT packs an array of 50 numbers or more: a list in the Binn format, deflated, in Base64. */
final class PackedArray {
    private static final int LIST = 0xE0;

    private PackedArray() {}

    // bytes = n {n bytes} deflated(LIST size count length {number})
    /** Returns the numbers, or none if they are not as many as expected. */
    static double[] unpack(String packed, int expected) throws IOException {
        ByteArrayInputStream bytes =
                new ByteArrayInputStream(Base64.getDecoder().decode(packed));
        bytes.skipNBytes(bytes.read());
        try (DataInputStream list = new DataInputStream(new BufferedInputStream(new InflaterInputStream(bytes)))) {
            int kind = list.read();
            // The size and the count each take four bytes if their top bit is set.
            list.skipNBytes(list.readByte() < 0 ? 3 : 0);
            list.skipNBytes(list.readByte() < 0 ? 3 : 0);
            double[] numbers = new double[number(list) == expected ? expected : 0];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = number(list);
            }
            // Reading to the end checks the checksum.
            if (kind != LIST || (numbers.length > 0 && list.read() >= 0)) {
                throw new IOException("it is no list of numbers");
            }
            return numbers;
        }
    }

    private static double number(DataInputStream list) throws IOException {
        return switch (list.readUnsignedByte()) {
            case 0x20 -> list.readUnsignedByte();
            case 0x40 -> list.readUnsignedShort();
            case 0x60, 0x61 -> list.readInt();
            case 0x82 -> list.readDouble();
            default -> throw new IOException("it has an unknown kind of number");
        };
    }
}

package io.lpbasis.json.internal.copt;

import io.lpbasis.core.Text;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** The string into which COPT packs an array of 50 numbers or more: a list in the Binn format, deflated, in Base64. */
final class PackedArray {
    private PackedArray() {}

    // bytes = n {n bytes} deflated(0xE0 size count length {number})
    /** Returns the numbers, and stops at one more than is expected. */
    static List<Text> unpack(String packed, int expected) throws IOException {
        ByteArrayInputStream bytes =
                new ByteArrayInputStream(Base64.getDecoder().decode(packed));
        bytes.skipNBytes(bytes.read());
        try (DataInputStream list = new DataInputStream(new BufferedInputStream(new InflaterInputStream(bytes)))) {
            list.skipNBytes(1);
            // The size and the count each take four bytes if their top bit is set.
            list.skipNBytes(list.readByte() < 0 ? 3 : 0);
            list.skipNBytes(list.readByte() < 0 ? 3 : 0);
            number(list.read(), list);
            List<Text> numbers = new ArrayList<>();
            for (int type = list.read(); type >= 0 && numbers.size() <= expected; type = list.read()) {
                numbers.add(Text.of(Double.toString(number(type, list))));
            }
            return numbers;
        }
    }

    private static double number(int type, DataInputStream list) throws IOException {
        return switch (type) {
            case 0x20 -> list.readUnsignedByte();
            case 0x40 -> list.readUnsignedShort();
            case 0x60, 0x61 -> list.readInt();
            case 0x82 -> list.readDouble();
            default -> throw new IOException("it has an unknown kind of number");
        };
    }
}

package io.lpbasis.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes BAS in memory, and keeps the warnings. */
final class BasFiles {
    final List<String> warnings = new ArrayList<>();
    final List<String> hints = new ArrayList<>();
    final Bas bas =
            Bas.load().withWarnings(warning -> warnings.add(warning.message())).withHints(hints::add);

    Basis read(String text) throws IOException {
        return bas.read(Input.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "in.bas"));
    }

    Model model(String text) throws IOException {
        return bas.readModel(Input.ofString(text, "in.mps"));
    }

    String write(Basis basis, String format) throws IOException {
        return write(bas, basis, format);
    }

    static String write(Bas bas, Basis basis, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bas.write(basis, Output.to(out).withFormat(format));
        return out.toString(UTF_8);
    }
}

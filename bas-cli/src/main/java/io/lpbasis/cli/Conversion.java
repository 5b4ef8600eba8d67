package io.lpbasis.cli;

import io.lpbasis.analysis.Repair;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Converts one input, and keeps what there is to say of it until its turn comes. */
final class Conversion {
    private final List<Runnable> messages = new ArrayList<>();
    private final ReadingOptions.Setup setup;
    private final boolean repair;

    Conversion(ReadingOptions.Setup setup, boolean repair) {
        this.setup = setup;
        this.repair = repair;
    }

    void run(Input input, Output output) throws IOException {
        Terminal terminal = setup.terminal();
        List<Repair> repairs = new ArrayList<>();
        Bas bas = setup.bas()
                .withWarnings(warning -> messages.add(() -> terminal.warn(warning)))
                .withHints(hint -> messages.add(() -> terminal.hint(hint)));
        (repair ? setup.analysis(bas).repairing(repairs::add) : bas).convert(input, output);
        repairs.forEach(done -> messages.add(() -> terminal.note(input + ": repaired: " + done)));
    }

    void report() {
        messages.forEach(Runnable::run);
    }
}

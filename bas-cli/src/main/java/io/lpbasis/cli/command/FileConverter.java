package io.lpbasis.cli.command;

import io.lpbasis.analysis.Repair;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Converts one input, with any patches applied to it.
 *
 * @param messages is given each thing that there is to say, to say it now or when its turn comes
 */
record FileConverter(ReadingOptions.Setup setup, boolean repair, List<Input> patches, Consumer<Runnable> messages) {
    void run(Input input, Output output) throws IOException {
        Terminal terminal = setup.terminal();
        List<Repair> repairs = new ArrayList<>();
        Bas bas = setup.bas()
                .withWarnings(warning -> messages.accept(() -> terminal.warn(warning)))
                .withHints(hint -> messages.accept(() -> terminal.hint(hint)));
        bas = repair ? setup.analysis(bas).repairing(repairs::add) : bas;
        if (patches.isEmpty()) {
            bas.convert(input, output);
        } else {
            bas.patch(input, patches, output);
        }
        for (int i = 0; i < repairs.size(); i++) {
            // The result is repaired last. Before that come the solution files among the base and its patches.
            String note = (i == repairs.size() - 1 ? input : "a solution file") + ": repaired: " + repairs.get(i);
            messages.accept(() -> terminal.note(note));
        }
    }
}

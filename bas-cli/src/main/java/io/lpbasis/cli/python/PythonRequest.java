package io.lpbasis.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lpbasis.cli.report.JsonReport;
import io.lpbasis.cli.terminal.Caller;
import io.lpbasis.cli.terminal.ProgressLine;
import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One command from the Python package. It collects the messages for the response.
 *
 * <p>A request has the arguments, and then pairs of a name and the content of an in-memory file.
 */
final class PythonRequest implements Caller {
    private static final String MODEL = "<model>";

    private final byte[] arguments;
    private final Map<String, byte[]> attachments = new HashMap<>();
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    PythonRequest(List<byte[]> request) {
        arguments = request.get(0);
        for (int i = 1; i < request.size(); i += 2) {
            attachments.put(new String(request.get(i), UTF_8), request.get(i + 1));
        }
    }

    Terminal terminal() {
        return new Terminal(this, printed, new ProgressLine(System.err, false));
    }

    String[] arguments() {
        return strings(arguments);
    }

    /** Each string ends in a zero byte. */
    private static String[] strings(byte[] bytes) {
        String[] pieces = new String(bytes, UTF_8).split("\0", -1);
        return Arrays.copyOf(pieces, pieces.length - 1);
    }

    /** Returns what was said of the command, as JSON, and what it printed. */
    List<byte[]> response(int status) throws IOException {
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        JsonReport.write(said, json -> {
            json.writeNumberProperty("status", status);
            JsonReport.texts(json, "notes", notes);
            JsonReport.list(json, "diagnostics", diagnostics, each -> {
                JsonReport.diagnostic(json, each);
                json.writeStringProperty("file", each.file()).writeStringProperty("excerpt", each.excerpt());
            });
        });
        return List.of(said.toByteArray(), printed.toByteArray());
    }

    @Override
    public Optional<Input> inputFor(Path path) {
        return Optional.ofNullable(attachments.get(path.toString()))
                .map(bytes -> Input.of(new ByteArrayInputStream(bytes), path.toString()));
    }

    @Override
    public Optional<Model> modelFor(Path path) {
        if (!path.toString().equals(MODEL)) {
            return Optional.empty();
        }
        Model.Builder model = Model.builder().constant(0);
        for (Axis axis : Axis.values()) {
            DoubleBuffer lower = numbers(axis + " lower").asDoubleBuffer();
            DoubleBuffer upper = numbers(axis + " upper").asDoubleBuffer();
            for (String name : strings(requireNonNull(attachments.get(axis + " names")))) {
                if (axis == Axis.ROW) {
                    model.row(name, lower.get(), upper.get());
                } else {
                    model.column(name, lower.get(), upper.get());
                }
            }
        }
        DoubleBuffer costs = numbers("costs").asDoubleBuffer();
        for (int column = 0; costs.hasRemaining(); column++) {
            model.cost(column, costs.get());
        }
        IntBuffer rows = numbers("entry rows").asIntBuffer();
        IntBuffer columns = numbers("entry columns").asIntBuffer();
        for (DoubleBuffer values = numbers("entry values").asDoubleBuffer(); values.hasRemaining(); ) {
            model.coefficient(rows.get(), columns.get(), values.get());
        }
        return Optional.of(model.build());
    }

    private ByteBuffer numbers(String name) {
        return ByteBuffer.wrap(requireNonNull(attachments.get(name))).order(ByteOrder.nativeOrder());
    }

    @Override
    public void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    public void note(String line) {
        notes.add(line);
    }

    /** The package's keyword arguments are named after the flags. It has none for the layout. */
    @Override
    public String nameOf(String flag, String value) {
        String keyword = switch (flag) {
            case "--repair", "--strict", "--maximize", "--full", "--canonical" -> flag.substring(2) + "=True";
            case "--from" -> "format=";
            case "--layout", "--layout free" -> "the command bas with " + flag;
            default -> flag.substring(2) + "=";
        };
        return value.isEmpty() ? keyword : keyword + (flag.equals("--ignore") ? "r'" : "'") + value + "'";
    }

    @Override
    public String helpFor(String command) {
        return "";
    }
}

package io.lpbasis.cli.report;

import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Report;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tools.jackson.core.JsonGenerator;

/** What {@code bas show} says of one basis, for people or as JSON. It does not keep the basis, since there may be many. */
public final class BasisSummary {
    private static final int BAR_WIDTH = 40;
    private static final int LONGEST_VALUE = 60;

    private final String file;
    private final String format;
    private final Optional<String> dialect;
    private final Optional<String> name;
    private final RowSides rowSides;
    private final int surplus;
    private final boolean singular;
    private final List<Counts> axes;

    /** What a patch leaves out has the standard status, and can be counted if the file states the model's size. */
    private record Counts(Axis axis, int total, boolean allCounted, Map<Status, Integer> byStatus) {
        static Counts of(Basis basis, Axis axis) {
            Statuses listed = basis.statuses(axis);
            int unlisted =
                    basis.isComplete() ? 0 : Math.max(0, basis.statedCount(axis).orElse(0) - listed.size());
            Map<Status, Integer> byStatus = new EnumMap<>(Status.class);
            for (Status status : Status.values()) {
                byStatus.put(status, listed.count(status) + (status == axis.standardStatus() ? unlisted : 0));
            }
            return new Counts(
                    axis,
                    listed.size() + unlisted,
                    basis.isComplete() || basis.statedCount(axis).isPresent(),
                    byStatus);
        }

        int with(Status status) {
            return byStatus.getOrDefault(status, 0);
        }
    }

    public BasisSummary(String file, Report report) {
        Basis basis = report.basis().orElseThrow();
        this.file = file;
        format = report.format().orElseThrow();
        dialect = report.dialect();
        name = basis.name();
        rowSides = basis.rowSides();
        surplus = basis.surplus();
        singular = report.isSingular();
        axes = List.of(Counts.of(basis, Axis.COLUMN), Counts.of(basis, Axis.ROW));
    }

    public void print(Terminal terminal) throws IOException {
        field(terminal, "file", file);
        field(
                terminal,
                "format",
                format + dialect.map(solver -> ", dialect " + solver).orElse(""));
        if (name.isPresent()) {
            field(terminal, "name", name.get());
        }
        field(terminal, "row sides", rowSides.toString());
        for (Counts counts : axes) {
            bars(terminal, counts);
        }
        int basic = axes.get(0).with(Status.BASIC);
        String verdict = surplus != 0 ? "not valid" : singular ? "singular" : "valid";
        field(terminal, "LP basis", verdict + ": basic columns " + basic + ", nonbasic rows " + (basic - surplus));
    }

    public void writeTo(JsonGenerator json) {
        json.writeStringProperty("file", file).writeStringProperty("format", format);
        dialect.ifPresent(solver -> json.writeStringProperty("dialect", solver));
        name.ifPresent(title -> json.writeStringProperty("name", title));
        json.writeStringProperty("rowSides", rowSides.toString())
                .writeBooleanProperty("valid", surplus == 0 && !singular)
                .writeBooleanProperty("singular", singular);
        for (Counts counts : axes) {
            json.writeObjectPropertyStart(counts.axis + "s")
                    .writeNumberProperty("total", counts.total)
                    .writeBooleanProperty("allCounted", counts.allCounted);
            counts.byStatus.forEach((status, count) -> json.writeNumberProperty(status.toString(), count));
            json.writeEndObject();
        }
    }

    private static void field(Terminal terminal, String label, String value) throws IOException {
        String printable = Text.printable(value);
        int excess = printable.length() - LONGEST_VALUE;
        terminal.println(String.format(
                Locale.ROOT, "%-11s%s", label, excess > 0 ? "..." + printable.substring(excess) : printable));
    }

    private static void bars(Terminal terminal, Counts counts) throws IOException {
        String others = counts.allCounted ? "" : " listed; any other is " + counts.axis.standardStatus();
        field(terminal, counts.axis + "s", counts.total + others);
        for (Status status : Status.values()) {
            int count = counts.with(status);
            if (count > 0) {
                String bar = "#".repeat((int) Math.max(1, Math.round((double) BAR_WIDTH * count / counts.total)));
                terminal.println(String.format(Locale.ROOT, "  %-10s %9d  %s", status, count, bar));
            }
        }
    }
}

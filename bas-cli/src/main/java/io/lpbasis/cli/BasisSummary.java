package io.lpbasis.cli;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Report;
import io.lpbasis.core.Status;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import java.io.IOException;
import java.util.Locale;

/** What {@code bas show} says of one basis, for people or as JSON. */
record BasisSummary(String file, Report report, Basis basis) {
    private static final int BAR_WIDTH = 40;
    private static final int LONGEST_VALUE = 60;

    void print(Terminal terminal) throws IOException {
        field(terminal, "file", file);
        String dialect = report.dialect().map(name -> ", dialect " + name).orElse("");
        field(terminal, "format", report.format().orElseThrow() + dialect);
        if (basis.name().isPresent()) {
            field(terminal, "name", basis.name().get());
        }
        field(terminal, "row sides", basis.rowSides().toString());
        for (Axis axis : Axis.values()) {
            bars(terminal, axis);
        }
        int basic = basis.columns().count(Status.BASIC);
        String verdict = basis.surplus() != 0 ? "not valid" : report.isSingular() ? "singular" : "valid";
        String counts = "basic columns " + basic + ", nonbasic rows " + (basic - basis.surplus());
        field(terminal, "LP basis", verdict + ": " + counts);
    }

    JsonObject asJson() {
        JsonObject json =
                new JsonObject().put("file", file).put("format", report.format().orElseThrow());
        report.dialect().ifPresent(dialect -> json.put("dialect", dialect));
        basis.name().ifPresent(name -> json.put("name", name));
        json.put("rowSides", basis.rowSides().toString())
                .put("valid", basis.surplus() == 0 && !report.isSingular())
                .put("singular", report.isSingular());
        for (Axis axis : Axis.values()) {
            JsonObject counts = new JsonObject().put("total", total(axis)).put("allCounted", isAllCounted(axis));
            for (Status status : Status.values()) {
                counts.put(status.toString(), count(axis, status));
            }
            json.put(axis + "s", counts);
        }
        return json;
    }

    private static void field(Terminal terminal, String label, String value) throws IOException {
        String printable = Text.printable(value);
        int excess = printable.length() - LONGEST_VALUE;
        terminal.println(String.format(
                Locale.ROOT, "%-11s%s", label, excess > 0 ? "..." + printable.substring(excess) : printable));
    }

    private void bars(Terminal terminal, Axis axis) throws IOException {
        int total = total(axis);
        String others = isAllCounted(axis) ? "" : " listed; any other is " + axis.standardStatus();
        field(terminal, axis + "s", total + others);
        for (Status status : Status.values()) {
            int count = count(axis, status);
            if (count > 0) {
                String bar = "#".repeat((int) Math.max(1, Math.round((double) BAR_WIDTH * count / total)));
                terminal.println(String.format(Locale.ROOT, "  %-10s %9d  %s", status, count, bar));
            }
        }
    }

    /** What a patch leaves out has the standard status, and can be counted if the file states the model's size. */
    private boolean isAllCounted(Axis axis) {
        return basis.isComplete() || basis.statedCount(axis).isPresent();
    }

    private int total(Axis axis) {
        int listed = basis.statuses(axis).size();
        return basis.isComplete()
                ? listed
                : Math.max(listed, basis.statedCount(axis).orElse(0));
    }

    private int count(Axis axis, Status status) {
        Statuses listed = basis.statuses(axis);
        return listed.count(status) + (status == axis.standardStatus() ? total(axis) - listed.size() : 0);
    }
}

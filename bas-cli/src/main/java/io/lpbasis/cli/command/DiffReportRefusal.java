package io.lpbasis.cli.command;

import io.lpbasis.core.Draft;
import io.lpbasis.core.Line;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.core.TextInput;
import io.lpbasis.core.internal.BuiltIn;
import java.util.Iterator;
import java.util.regex.Pattern;

/** Recognises what {@code diff} prints, which is easily taken for a patch. The library does not know these reports. */
final class DiffReportRefusal extends SolutionCodec implements BuiltIn {
    private static final String STATUS = "(basic|lower|upper|free|superbasic)";

    /** Matches the first two lines, joined by a line feed. */
    private static final Pattern START = Pattern.compile("\\{\\s*\"(same|entered|left|changedBound)\"\\s*:"
            + "|(entered the basis|left the basis|changed bound) \\(\\d+\\)"
            + "|axis +(family|name) "
            + "|axis,name,(?!status\\b).*\n.*," + STATUS + "," + STATUS + "$");

    DiffReportRefusal() {
        super("diff-report", "What bas diff prints");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        Iterator<Line> next = lines.iterator();
        String start = next.next().from(0).toString();
        start += next.hasNext() ? "\n" + next.next().from(0) : "";
        return START.matcher(start).lookingAt() ? Match.YES : Match.NO;
    }

    @Override
    public void read(TextInput in, Draft basis) {
        Line first = in.peek().iterator().next();
        throw in.fail(first, 0, "this is a report of 'bas diff', not a patch; run diff again with --patch");
    }
}

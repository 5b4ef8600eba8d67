package io.lpbasis.solvers.valuelist;

import static java.util.stream.Collectors.joining;

import io.lpbasis.core.Line;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts JSON into the lines of a table, however long its own lines are. Each is a member, or an item of a list. */
final class JsonLines {
    private static final Pattern LIST = Pattern.compile("\\[\\s*+[\\[{]");
    private static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";
    private static final Pattern MEMBER = Pattern.compile("(?:" + QUOTED + "|[^,{}\\[\\]])++");
    private static final Pattern ITEM = Pattern.compile("(?:" + QUOTED + "|[^{}\\[\\]])++");

    private final TextInput in;
    private int line = 1;
    private int column = 1;
    private int depth;
    private boolean isList;

    JsonLines(TextInput in) {
        this.in = in;
    }

    static boolean starts(Iterable<Line> lines) {
        Line first = lines.iterator().next();
        return first.startsWith('{')
                || (first.startsWith('[') && first.from(0).toString().matches("\\[\\s*+(?:[\\[{].*)?"));
    }

    /** Returns the first members, for a look at a file that is not being read yet. */
    static List<TableLine> preview(Stream<Line> lines, int count) {
        String start = lines.map(Line::toString).collect(joining(" "));
        return (LIST.matcher(start).find() ? ITEM : MEMBER)
                .matcher(start)
                .results()
                .limit(count)
                .map(member -> new TableLine(Text.of(member.group()), 0, 0))
                .toList();
    }

    /** Returns the next line, or null at the end. */
    @Nullable
    TableLine next() throws IOException {
        int c = in.peekByte(0);
        for (; c >= 0 && (c <= ' ' || ",[]{}".indexOf(c) >= 0); c = in.peekByte(0)) {
            isList |= c == '[';
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            take(1);
        }
        if (c < 0 && depth > 0) {
            throw in.failAtEnd(LineChecks.CUT_SHORT);
        }
        int startLine = line;
        int startColumn = column;
        return c < 0 ? null : new TableLine(take(length()), startLine, startColumn);
    }

    private int length() throws IOException {
        int quote = 0;
        int at = 0;
        for (int c = in.peekByte(0); c >= 0 && at < in.limits().lineBytes(); c = in.peekByte(++at)) {
            if (quote == 0 && ("[]{}".indexOf(c) >= 0 || (c == ',' && !isList))) {
                break;
            }
            at += quote != 0 && c == '\\' && in.peekByte(at + 1) >= 0 ? 1 : 0;
            quote = c == quote ? 0 : quote == 0 && (c == '"' || c == '\'') ? c : quote;
        }
        return at;
    }

    private Text take(int length) {
        Text text = in.take(length);
        for (int at = 0; at < length; at++) {
            line += text.byteAt(at) == '\n' ? 1 : 0;
            column = text.byteAt(at) == '\n' ? 1 : column + ((text.byteAt(at) & 0xC0) == 0x80 ? 0 : 1);
        }
        return text;
    }
}

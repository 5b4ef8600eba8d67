package io.lpbasis.mps.dialect.xpress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Line;
import io.lpbasis.core.Statuses;
import io.lpbasis.core.Text;
import io.lpbasis.mps.card.SpecialCards;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Xpress's way with awkward names: under a first comment, {@code @_} stands for nothing and {@code @40} for a byte. */
public final class XpressEscapes {

    /** A name that starts with one of these is not a name in an LP file. */
    private static final String BAD_START = "0123456789.(";

    private static final Pattern ESCAPE = Pattern.compile("@_|@(\\p{XDigit}{2})");

    private XpressEscapes() {}

    public static boolean areDeclaredIn(Iterable<Line> lines) {
        String first = lines.iterator().next().from(0).toString();
        return first.startsWith("*") && SpecialCards.declaresEscapes(first.substring(1));
    }

    public static Text unescape(Text name) {
        if (name.indexOf('@') < 0) {
            return name;
        }
        String bytes = ESCAPE.matcher(new String(name.toString().getBytes(UTF_8), ISO_8859_1))
                .replaceAll(escape -> escape.group(1) == null
                        ? ""
                        : Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(escape.group(1)))));
        return Text.of(new String(bytes.getBytes(ISO_8859_1), UTF_8));
    }

    /** Returns a basis that was stored with its escapes, without them. */
    public static Basis unescape(Basis basis) {
        return isDeclaredIn(basis)
                ? renamed(basis, name -> unescape(Text.of(name)).toString()).build()
                : basis;
    }

    /** Escapes the names if they came that way or have blanks. Xpress reads any other name as it stands. */
    static Basis escape(Basis basis) {
        if (!isDeclaredIn(basis) && !hasBlanks(basis.columns()) && !hasBlanks(basis.rows())) {
            return basis;
        }
        List<String> comments = new ArrayList<>(basis.comments());
        comments.removeIf(SpecialCards::declaresEscapes);
        comments.add(0, SpecialCards.ESCAPES);
        return renamed(
                        basis,
                        name -> (BAD_START.indexOf(name.charAt(0)) < 0 ? "" : "@_")
                                + name.replace("@", "@40").replace(" ", "@20"))
                .comments(comments)
                .build();
    }

    private static boolean isDeclaredIn(Basis basis) {
        return !basis.comments().isEmpty()
                && SpecialCards.declaresEscapes(basis.comments().get(0));
    }

    private static boolean hasBlanks(Statuses entries) {
        return !entries.hasPlainNames() && entries.keySet().stream().anyMatch(name -> name.contains(" "));
    }

    private static Basis.Builder renamed(Basis basis, UnaryOperator<String> rule) {
        Basis.Builder result = basis.toBuilder();
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            entries.keySet().forEach(name -> result.remove(axis, name));
            for (int i = 0; i < entries.size(); i++) {
                String name = rule.apply(entries.nameAt(i).toString());
                if (axis == Axis.ROW) {
                    result.row(name, entries.statusAt(i));
                } else {
                    result.column(name, entries.statusAt(i));
                }
                entries.valueAt(i).ifPresent(value -> result.value(axis, name, value));
            }
        }
        return result;
    }
}

package io.lpbasis.mps.dialect.clp;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.SolverView;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** How Clp sees a model in the CPLEX LP format. One name that it dislikes makes it drop all of that axis. */
record ClpView(SolverView view, Model model) {
    private static final int LONGEST_NAME = 100;
    private static final String PUNCTUATION = "\"!#$%&(),.;?@_'`{}~";
    private static final String ROW = "cons";
    private static final List<String> KEYWORDS = List.of(
            "bound bounds integer integers general generals binary binaries semi semis sos end free inf".split(" "));

    void describe() {
        view.misreads(Trait.TWO_SIDED_ROW, Trait.CONSTANT_ON_LEFT, Trait.COLUMN_ON_RIGHT, Trait.CONSTANT_FIRST);
        view.misreads(Trait.UNSPACED, Trait.LAZY_ROW, Trait.INDICATOR, Trait.QUADRATIC, Trait.EMPTY_SECTION);
        if (rejectsAny(Axis.COLUMN)) {
            view.number(Axis.COLUMN, "x");
        }
        Text objective = model.freeRows().isEmpty()
                ? Text.of("obj")
                : model.freeRows().get(0).name();
        BitSet unnamed = new BitSet();
        model.unnamedRows().forEach(unnamed::set);
        Predicate<Text> isRealName =
                name -> model.indexOf(Axis.ROW, name) >= 0 && !unnamed.get(model.indexOf(Axis.ROW, name));
        boolean repeated = isRealName.test(objective)
                || unnamed.stream().mapToObj(row -> Text.of(ROW + row)).anyMatch(isRealName.or(objective::equals));
        if (repeated || rejects(objective) || rejectsAny(Axis.ROW)) {
            view.number(Axis.ROW, ROW);
        } else {
            unnamed.stream().forEach(row -> view.rename(Axis.ROW, row, ROW + row));
        }
    }

    private boolean rejectsAny(Axis axis) {
        return IntStream.range(0, model.size(axis)).anyMatch(i -> rejects(model.nameAt(axis, i)));
    }

    private static boolean rejects(Text name) {
        boolean onlyLetters = true;
        for (int i = 0; i < name.length(); i++) {
            int c = name.byteAt(i);
            boolean letter = (c | ' ') >= 'a' && (c | ' ') <= 'z';
            if (!letter && ((c >= '0' && c <= '9') ? i == 0 : PUNCTUATION.indexOf(c) < 0)) {
                return true;
            }
            onlyLetters &= letter;
        }
        return name.length() > LONGEST_NAME || (onlyLetters && KEYWORDS.stream().anyMatch(name::isKeyword));
    }
}

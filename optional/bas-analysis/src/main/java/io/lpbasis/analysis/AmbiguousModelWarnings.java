package io.lpbasis.analysis;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.Text;
import io.lpbasis.core.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Warns where a verdict may depend on a part of the model that solvers read in different ways. */
record AmbiguousModelWarnings(Model model, List<Violation> violations) {
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();

        first(Axis.COLUMN, model::hasImpliedUpper, violation -> violation.bound() == 1)
                .ifPresent(name -> warnings.add("the integer column " + name
                        + " has no stated upper bound and is limited to 1, which not every solver does; "
                        + "state the bound in the model"));
        BitSet indicators = new BitSet();
        model.indicatorRows().forEach(indicators::set);
        first(Axis.ROW, indicators::get, violation -> violation.kind() == Violation.Kind.PRIMAL)
                .ifPresent(name -> warnings.add("row " + name + " is an indicator constraint, which always holds here "
                        + "and which most solvers leave out of the relaxation; remove it to evaluate that"));
        if (model.has(Trait.WIDE_BINARY)) {
            warnings.add("a binary column is limited to between 0 and 1, though solvers may keep its wider bounds; "
                    + "remove those");
        }
        if (model.has(Trait.SEMI_CONTINUOUS)) {
            warnings.add("a semi-continuous column is kept at or above its lower bound, which solvers may relax to 0; "
                    + "state 0 to evaluate that");
        }
        return warnings;
    }

    private Optional<String> first(Axis axis, IntPredicate entry, Predicate<Violation> test) {
        return violations.stream()
                .filter(violation -> violation.axis() == axis && test.test(violation))
                .filter(violation -> entry.test(model.indexOf(axis, Text.of(violation.name()))))
                .findFirst()
                .map(violation -> Text.quote(violation.name()));
    }
}

package io.lpbasis.all;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Diagnostic;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import io.lpbasis.core.Report;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** For bench/fuzz: any bytes end in a basis, a model or a diagnostic, what we write reads back, and a repair is sound. */
public final class FuzzTarget {
    private static final Bas BAS = Bas.load().withWarnings(FuzzTarget::checkWarning);
    private static final Model MODEL = model();

    private FuzzTarget() {}

    private static Model model() {
        Model.Builder model = Model.builder();
        List.of("lim", "need", "band", "loose").forEach(name -> model.row(name, -2, 10));
        List.of("x", "y", "z", "w", "u", "f").forEach(name -> model.column(name, 0, 4));
        for (int column = 0; column < 6; column++) {
            model.cost(column, column - 2).coefficient(column % 4, column, 1).coefficient(column / 2, column, 3);
        }
        return model.build();
    }

    /** Only the failure of a codec is a warning about no file. */
    private static void checkWarning(Diagnostic warning) {
        if (warning.file().isEmpty()) {
            throw new AssertionError(warning.toString());
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Report report = Analysis.of(BAS, MODEL).bas().check(input(bytes));
        report.diagnostics().forEach(FuzzTarget::checkPrintable);
        try {
            Model model = BAS.withCoefficients(true).readModel(input(bytes));
            Analysis analysis = Analysis.of(BAS.withWarnings(warning -> {}), model);
            if (analysis.evaluate(analysis.repair(allBasic(model)).basis()).isSingular()) {
                throw new AssertionError("singular after a repair");
            }
        } catch (BasisException refused) {
            refused.diagnostics().forEach(FuzzTarget::checkPrintable);
        }
        Optional<Basis> basis = BAS.check(input(bytes)).basis();
        for (String format : basis.isEmpty() ? List.<String>of() : List.of("json", "yaml", "bas")) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                BAS.write(basis.get(), Output.to(out).withFormat(format));
            } catch (BasisException refused) {
                continue;
            }
            Basis back = BAS.read(input(out.toByteArray()));
            // Xpress's cards are the same for slack sides, which compare knows.
            Basis expected = back.dialect().equals(Optional.of("xpress"))
                    ? basis.get()
                    : basis.get().toBuilder().rowSides(back.rowSides()).build();
            boolean respelled = format.equals("bas")
                    && Set.of("clp", "soplex", "qsopt", "copt")
                            .contains(back.dialect().orElse(""));
            if (format.equals("bas")
                    ? !respelled && !BAS.compare(expected, back).isEmpty()
                    : !back.equals(basis.get())) {
                throw new AssertionError("changed on the way through " + format);
            }
        }
    }

    private static Basis allBasic(Model model) {
        Basis.Builder basis = Basis.builder();
        for (int i = 0; i < model.size(Axis.COLUMN); i++) {
            basis.column(model.nameAt(Axis.COLUMN, i).toString(), Status.BASIC);
        }
        for (int i = 0; i < model.size(Axis.ROW); i++) {
            basis.row(model.nameAt(Axis.ROW, i).toString(), Status.LOWER);
        }
        return basis.build();
    }

    private static void checkPrintable(Diagnostic diagnostic) {
        if (diagnostic.toString().chars().anyMatch(c -> c != '\n' && Text.isControl(c))) {
            throw new AssertionError("a control character in " + Text.printable(diagnostic.toString()));
        }
    }

    private static Input input(byte[] bytes) {
        return Input.of(new ByteArrayInputStream(bytes), "in");
    }
}

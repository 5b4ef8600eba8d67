package io.lpbasis.core;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;

/** Has a basis made of a file that holds only values, whose names are matched as those of a basis are. */
record SolutionToBasis(Settings settings, Values values, DiagnosticCollector problems) {
    /** Takes what else the file said, and returns a complete basis of the model. */
    Basis from(Basis header) throws IOException {
        String file = "this is " + values.fileDescription().orElseThrow() + ", which holds no basis; ";
        Model model = settings.model;
        Algebra algebra = settings.algebra;
        if (model == null) {
            throw problems.fail(file + "pass the model with --model, and one is made from its values");
        } else if (algebra == null) {
            throw problems.fail(file + "read it with Analysis.bas(), which makes one from its values");
        }
        Basis listed = header.toBuilder()
                .complete(false)
                .tables(values.table(Axis.COLUMN), values.table(Axis.ROW))
                .build();
        ModelMatcher matching = new ModelMatcher(settings, listed, model, problems);
        problems.throwIfErrors();
        Solution solution = new Solution(header, withCoefficients(model), values, problems);
        for (Axis axis : Axis.values()) {
            int[] targets = matching.on(axis).targets;
            for (int i = 0; i < targets.length; i++) {
                if (targets[i] >= 0 && targets[i] < model.size(axis) && !solution.assign(axis, targets[i], values, i)) {
                    problems.error(
                            values.table(axis),
                            i,
                            axis + " " + model.nameAt(axis, targets[i]).quoted()
                                    + " is given twice, under two spellings; keep one");
                }
            }
        }
        reportGaps(matching, model);
        problems.throwIfErrors();
        algebra.choose(solution);
        return settings.formats.withoutDialectTitle(solution.basis());
    }

    private void reportGaps(ModelMatcher matching, Model model) {
        BitSet lacking = matching.on(Axis.COLUMN).unlistedIndexes(model.size(Axis.COLUMN));
        lacking.andNot(matching.view.on(Axis.COLUMN).omitted);
        model.unusedColumns().forEach(lacking::clear);
        if (values.listsEveryColumn() && !lacking.isEmpty() && settings.repair == null) {
            problems.error("the file lacks " + lacking.cardinality() + " of the model's columns, such as "
                    + model.nameAt(Axis.COLUMN, lacking.nextSetBit(0)).quoted()
                    + ", so it is cut short or for another model; copy it again, or take them for 0 with --repair");
        }
        if (matching.unmatched() > 0) {
            problems.hint("the model lacks " + matching.unmatched() + " of the file's names, which are dropped");
        }
    }

    /** Most work needs only a model's outline, so the rest is read once a file turns out to need it. */
    private Model withCoefficients(Model model) throws IOException {
        Optional<Path> file = model.file().filter(Files::isRegularFile);
        if (model.coefficients().isPresent()
                || file.isEmpty()
                || settings.formats.modelReaders().isEmpty()) {
            return model;
        }
        Settings wanting = settings.copy();
        wanting.coefficients = true;
        InputPipeline reading = new InputPipeline(wanting, Input.of(file.get()).withLegacyEncoding(model.charset()));
        Model whole = reading.model();
        if (!whole.isFromSameBytesAs(model)) {
            throw problems.fail("the model's file has changed since it was read; run this again");
        }
        reading.problems.throwIfErrors();
        for (Axis axis : Axis.values()) {
            if (whole.size(axis) != model.size(axis)) {
                throw problems.fail("the model came out differently when it was read again for its coefficients; "
                        + "read it withCoefficients from the start");
            }
        }
        return whole;
    }
}

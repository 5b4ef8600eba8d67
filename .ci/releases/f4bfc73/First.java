import io.lpbasis.core.*;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** A codec that uses every call of the first release. It keeps what the calls return as comments. */
@SuppressWarnings("deprecation")
public class First implements Codec {
    @Override
    public String name() {
        return "first";
    }

    @Override
    public String description() {
        return "Written for the first release";
    }

    @Override
    public List<String> extensions() {
        return List.of("first");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.NAME, Feature.COLUMN_VALUES, Feature.COMMENTS);
    }

    @Override
    public RowSides rowSides() {
        return RowSides.SLACK;
    }

    @Override
    public Optional<String> dialectOf() {
        return Optional.of("bas");
    }

    @Override
    public List<String> respellings(Model model, Axis axis, int index) {
        return List.of(model.nameAt(axis, index) + "_");
    }

    @Override
    public Optional<String> doubt(Basis basis, Model model) {
        return Optional.of("plug-in: doubts " + model.name().orElse(""));
    }

    @Override
    public Optional<String> schema() {
        return Optional.of("a schema\n");
    }

    @Override
    public Match recognise(Iterable<Line> lines) {
        return lines.iterator().next().is(1, "FIRST") ? Match.YES : Match.NO;
    }

    @Override
    public void read(TextInput in, Draft basis) throws IOException {
        Line title = in.nextLine();
        basis.header().name(title.from(2).toString());
        basis.comment(describe(title) + describe(title.word(1)), title.number());
        basis.comment(List.of(in.limits().nameBytes(), in.layout(), in.charset(), in.isAscii()) + "", 1);
        if (in.model().isPresent()) {
            basis.comments().add("columns " + in.requireModel().size(Axis.COLUMN));
        }
        Draft values = basis.scratch();
        while (in.peek().iterator().next().size() == 3) {
            readEntry(in, in.nextNonBlankLine(), basis, values);
        }
        basis.takeValues(values);
        Word last = in.nextWord();
        in.madeProgress();
        switch (new BufferedReader(in.reader()).readLine().strip()) {
            case "errors" -> {
                in.error(last.line(), last.column(), "plug-in: at a place");
                in.error(title, 1, "plug-in: at a word");
                in.errorAtEnd("plug-in: at the end");
                basis.error(1, 2, "plug-in: in the draft");
            }
            case "place" -> throw in.fail(1, 2, "plug-in: fails at a place");
            case "word" -> throw in.fail(title, 1, "plug-in: fails at a word");
            case "end" -> throw in.failAtEnd("plug-in: fails at the end");
            case "draft" -> throw basis.fail(1, 2, "plug-in: fails in the draft");
            default -> {
                in.warn(1, 2, "plug-in: at a place");
                in.warn(title, 1, "plug-in: at a word");
            }
        }
    }

    private static void readEntry(TextInput in, Line line, Draft basis, Draft values) {
        Axis axis = line.startsWith('r') ? Axis.ROW : Axis.COLUMN;
        Text name = line.word(1);
        in.admit(name, 1, line.number(), 1);
        basis.add(axis, name, Status.valueOf(line.word(2).toString()), line.number(), line.column(1));
        int index = basis.indexOf(axis, name);
        basis.comment(basis.statusAt(axis, index) + " " + basis.lineAt(axis, index), line.number());
        if (axis == Axis.COLUMN) {
            values.setValue(axis, values.tryAdd(axis, name, Status.LOWER, line.number(), 1), 1.5);
            basis.comment("value " + values.valueAt(axis, index), line.number());
        }
    }

    private static String describe(Line line) {
        return List.of(line.toString(), line.text(), line.verbatim(), line.start(1), line.end(1)) + "";
    }

    private static String describe(Text text) {
        return List.of(text.quoted(), text.length(), text.width(), text.byteAt(0), text.slice(1, 3), text.indexOf('R'))
                + "" + List.of(text.isAscii(), text.isKeyword("first"), Text.isControl(7), Text.printable("\7"))
                + Text.quote("q");
    }

    @Override
    public void write(Basis basis, TextOutput out) throws IOException {
        if (basis.columns().containsKey("refused")) {
            out.error(Axis.COLUMN, 0, "plug-in: refuses an entry");
            out.error("plug-in: refuses the basis");
        }
        out.warn(Axis.COLUMN, 0, "plug-in: warns of an entry");
        out.warn("plug-in: warns of the basis");
        out.write("NAME FIRST " + out.charset() + out.model().isPresent() + out.keepsDialect(Line.of("NAME FIRST")));
        for (Axis axis : Axis.values()) {
            Statuses entries = basis.statuses(axis);
            for (int i = 0; i < entries.size(); i++) {
                out.write('\n').write(axis.toString()).blanks(1).write(entries.nameAt(i));
                out.write(" " + entries.statusAt(i).name());
            }
        }
        Basis embedded = Draft.collect(Limits.DEFAULT, draft -> draft.add(Axis.ROW, Text.of("r"), Status.UPPER, 1, 1));
        out.stream().write(("\nENDATA " + embedded.rows() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** A model reader that uses every call of the first release's builder. */
    public static class Models implements ModelReader {
        @Override
        public boolean recognises(Iterable<Line> lines) {
            return lines.iterator().next().is(0, "FIRST-MODEL");
        }

        @Override
        public Model read(TextInput in) {
            Model.Builder model = Model.builder().name("built").charset(in.charset());
            model.lower(model.addColumn(Text.of("XONE"), true), -1).upper(model.size(Axis.COLUMN) - 1, 4);
            model.addColumn(Text.of("ZTHREE"), false);
            model.addRow(Text.of("LIM2"), Model.RowKind.LESS);
            return model.rhs(model.indexOf(Axis.ROW, Text.of("LIM2")), 10)
                    .range(0, 2)
                    .build();
        }
    }
}

package io.lpbasis.solvers.cplex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Model;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import io.lpbasis.solvers.LineChecks;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the first solution in one XML file of CPLEX. */
final class CplexSolutionReader {

    private static final String RESULTS = "objective and dual values";

    private final TextInput in;
    private final Draft basis;
    private final Map<Axis, List<Text>> modelsNames = new EnumMap<>(Axis.class);
    private final Map<Axis, CplexExportedNames> exportedNames = new EnumMap<>(Axis.class);
    private int solutions;
    private int entries;

    /** The names in a later solution so far, which is skipped. */
    private int skipped;

    private int depth;
    private boolean hasStatuses;
    private boolean listsColumns;

    CplexSolutionReader(TextInput in, Draft basis) {
        this.in = in;
        this.basis = basis;
    }

    void read() throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs count each &amp; against these, and with no DTD there is no other entity.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        // The declaration must come first, and a pasted file may start with blank lines.
        int blankLines = in.peek().iterator().next().number() - 1;
        for (int i = 0; i < blankLines; i++) {
            in.nextLine();
        }
        try {
            Reader text = in.reader();
            in.madeProgress();
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                read(xml, xml.next(), blankLines + xml.getLocation().getLineNumber());
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException failure) {
                throw failure;
            }
            Location at = e.getLocation();
            throw in.fail(
                    at == null ? 0 : Math.max(blankLines + at.getLineNumber(), 0),
                    at == null ? 0 : Math.max(at.getColumnNumber(), 1),
                    "the XML is damaged or cut short here; copy the file again");
        }
        if (entries == 0 && !listsColumns) {
            throw in.fail(0, 0, "this CPLEX solution file holds no basis and no values; write it after a solve");
        } else if (entries > 0 && !hasStatuses) {
            basis.values().significantDigits(15);
            basis.values().insteadOfBasis("a solution file of CPLEX from a MIP or a barrier run");
        }
    }

    // solution = CPLEXSolution(header, linearConstraints({constraint}), variables({variable}))
    private void read(XMLStreamReader xml, int event, int line) {
        if (event == XMLStreamConstants.DTD) {
            throw in.fail(line, 1, "CPLEX writes no DOCTYPE, and none is read; remove it");
        } else if (event == XMLStreamConstants.COMMENT) {
            basis.skip("XML comments");
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > in.limits().nesting()) {
            throw in.fail(line, 1, "the nesting is deeper than the limit; check that this is the right file");
        }
        switch (event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
            case "CPLEXSolution" -> {
                skipped = 0;
                if (++solutions == 2) {
                    basis.skip("other solutions");
                    in.warn(
                            line,
                            1,
                            "the file has several solutions, and the first is taken; keep only the one you want");
                }
            }
            case "header" -> {
                if (solutions == 1) {
                    String title = xml.getAttributeValue(null, "problemName");
                    basis.header().name(title == null || title.isEmpty() ? null : decoded(title));
                    if (xml.getAttributeCount() > (title == null ? 0 : 1)) {
                        basis.skip(RESULTS);
                    }
                    readHeader(xml, line);
                }
            }
            case "variables" -> listsColumns = true;
            case "constraint" -> readEntry(xml, Axis.ROW, "slack", line);
            case "variable" -> readEntry(xml, Axis.COLUMN, "value", line);
            default -> {}
        }
    }

    private void readHeader(XMLStreamReader xml, int line) {
        LineChecks.warnIfNoSolution(
                in, line, "CPLEX", String.valueOf(xml.getAttributeValue(null, "solutionStatusString")));
        String objective = xml.getAttributeValue(null, "objectiveValue");
        if (objective != null) {
            basis.values().objective(Text.of(objective.strip()), line, 1);
        }
        // The level 1 lists all columns, 2 the integer ones, 3 those that are not zero, and 4 the integer ones of
        // those.
        String level = xml.getAttributeValue(null, "writeLevel");
        if ("2".equals(level) || "4".equals(level)) {
            basis.values().listOnlyIntegers();
        }
    }

    private void readEntry(XMLStreamReader xml, Axis axis, String valueKey, int line) {
        if (solutions > 1) {
            if (++skipped <= entries && solutions <= in.limits().entries() / entries) {
                in.madeProgress();
            }
            return;
        }

        String code = xml.getAttributeValue(null, "status");
        hasStatuses = entries++ == 0 ? code != null : hasStatuses;
        if (!hasStatuses) {
            readValues(xml, axis, line);
            return;
        }
        Status status = code == null ? null : status(code);
        Text name = name(xml, axis, line);
        if (name == null || status == null) {
            in.error(
                    line, 1, "this " + axis + " needs a name or an index, and the status BS, LL, UL or SB; correct it");
            return;
        }
        if (xml.getAttributeValue(null, priceKey(axis)) != null) {
            basis.skip(RESULTS);
        }
        int index = basis.add(axis, name, status, line, 1);
        String number = xml.getAttributeValue(null, valueKey);
        double value = number == null ? Double.NaN : Text.of(number.strip()).decimal();
        if (number != null && !Double.isFinite(value)) {
            in.error(line, 1, Text.quote(number) + " is not a finite number; correct it");
        } else if (index >= 0) {
            basis.setValue(axis, index, value);
        }
    }

    private static String priceKey(Axis axis) {
        return axis == Axis.ROW ? "dual" : "reducedCost";
    }

    /** A slack is no activity, so rows give only their prices. */
    private void readValues(XMLStreamReader xml, Axis axis, int line) {
        String value = xml.getAttributeValue(null, "value");
        String price = xml.getAttributeValue(null, priceKey(axis));
        Text name = in.model().isEmpty() ? null : name(xml, axis, line);
        if (in.model().isPresent() && (name == null || (axis == Axis.COLUMN && value == null))) {
            throw in.fail(line, 1, "this " + axis + " needs a name or an index, and a status or a value; correct it");
        }
        if (name != null && value != null) {
            basis.values().value(axis, name, Text.of(value.strip()), line, 1);
        }
        if (name != null && price != null) {
            basis.values().price(axis, name, Text.of(price.strip()), line, 1);
        } else if (entries
                <= in.model()
                        .map(model -> model.size(Axis.ROW))
                        .orElse(in.limits().entries())) {
            in.madeProgress();
        }
    }

    /** A model that is built through the API may have no names, on either axis. */
    private @Nullable Text name(XMLStreamReader xml, Axis axis, int line) {
        String name = xml.getAttributeValue(null, "name");
        String index = xml.getAttributeValue(null, "index");
        if (name != null && index != null && in.model().isPresent()) {
            return exportedNames
                    .computeIfAbsent(axis, any -> new CplexExportedNames(in.requireModel(), axis))
                    .nameOf(Text.of(decoded(name)), index);
        } else if (name != null || index == null || !index.matches("\\d{1,9}")) {
            return name == null ? null : Text.of(decoded(name));
        }
        List<Text> names = modelsNames.computeIfAbsent(axis, basis::solversNames);
        if (Integer.parseInt(index) >= names.size()) {
            throw in.fail(
                    line,
                    1,
                    "this " + axis + " has no name, and the model has only " + names.size() + " " + axis
                            + "s; pass the model that the basis was saved for");
        }
        return names.get(Integer.parseInt(index));
    }

    /** CPLEX takes a model's bytes for Latin-1, so a name in UTF-8 comes out encoded twice. */
    private String decoded(String name) {
        if (name.chars().allMatch(c -> c < 0x80) || name.chars().anyMatch(c -> c > 0xFF)) {
            return name;
        }
        try {
            Charset charset = in.model().map(Model::charset).orElse(UTF_8);
            return charset.newDecoder().decode(ISO_8859_1.encode(name)).toString();
        } catch (CharacterCodingException onlyOnce) {
            basis.header().encoding(ISO_8859_1);
            return name;
        }
    }

    private static @Nullable Status status(String code) {
        return switch (code) {
            case "BS" -> Status.BASIC;
            case "LL" -> Status.LOWER;
            case "UL" -> Status.UPPER;
            case "SB" -> Status.SUPERBASIC;
            default -> null;
        };
    }
}

package io.lpbasis.solvers;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Draft;
import io.lpbasis.core.Status;
import io.lpbasis.core.Text;
import io.lpbasis.core.TextInput;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the first solution in one XML file of CPLEX. */
final class CplexSolutionReader {
    private static final String NO_BASIS =
            "this CPLEX solution file holds no basis, as after a MIP or a barrier run with "
                    + "no crossover; solve the LP with the simplex method, and save it with 'write FILE.bas'";

    private final TextInput in;
    private final Draft basis;
    private int solutions;
    private int entries;

    /** The names in a later solution so far, which is skipped. */
    private int skipped;

    private int depth;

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
        if (entries == 0) {
            throw in.fail(0, 0, NO_BASIS);
        }
    }

    // solution = CPLEXSolution(header, linearConstraints({constraint}), variables({variable}))
    private void read(XMLStreamReader xml, int event, int line) {
        if (event == XMLStreamConstants.DTD) {
            throw in.fail(line, 1, "CPLEX writes no DOCTYPE, and none is read; remove it");
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > in.limits().nesting()) {
            throw in.fail(line, 1, "the nesting is deeper than the limit; check that this is the right file");
        }
        switch (event == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "") {
            case "CPLEXSolution" -> {
                skipped = 0;
                if (++solutions == 2) {
                    in.warn(
                            line,
                            1,
                            "the file has several solutions, and the first is taken; keep only the one you want");
                }
            }
            case "header" -> {
                if (solutions == 1) {
                    basis.header().name(xml.getAttributeValue(null, "problemName"));
                }
            }
            case "constraint" -> readEntry(xml, Axis.ROW, "slack", line);
            case "variable" -> readEntry(xml, Axis.COLUMN, "value", line);
            default -> {}
        }
    }

    private void readEntry(XMLStreamReader xml, Axis axis, String valueKey, int line) {
        if (solutions > 1) {
            if (++skipped <= entries && solutions <= in.limits().entries() / entries) {
                in.madeProgress();
            }
            return;
        }
        String name = xml.getAttributeValue(null, "name");
        String code = xml.getAttributeValue(null, "status");
        if (code == null && entries == 0) {
            throw in.fail(line, 1, NO_BASIS);
        }
        entries++;
        Status status = code == null ? null : status(code);
        if (name == null || status == null) {
            in.error(line, 1, "this " + axis + " needs a name, and the status BS, LL, UL or SB; correct it");
            return;
        }
        int index = basis.add(axis, Text.of(name), status, line, 1);
        String number = xml.getAttributeValue(null, valueKey);
        double value = number == null ? Double.NaN : Text.of(number.strip()).decimal();
        if (number != null && !Double.isFinite(value)) {
            in.error(line, 1, Text.quote(number) + " is not a finite number; correct it");
        } else if (index >= 0) {
            basis.setValue(axis, index, value);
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

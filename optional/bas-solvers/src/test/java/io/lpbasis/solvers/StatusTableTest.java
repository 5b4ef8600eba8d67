package io.lpbasis.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import io.lpbasis.core.Output;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables here, a slash ends a line. */
class StatusTableTest {
    private static final Bas BAS = Bas.load().withStrict(true);
    private static final Basis BASIS = Basis.builder()
            .rowSides(RowSides.SLACK)
            .column("x[1,2]", Status.BASIC)
            .value(Axis.COLUMN, "x[1,2]", -2.5)
            .row("r", Status.LOWER)
            .build();

    private static Input table(String text) {
        return Input.ofString(text.replace('/', '\n'), "in.csv");
    }

    @Test
    void hasAFieldForValuesAndSidesOnlyIfTheySaySomething() {
        assertThat(BAS.writeString(BASIS, "csv"))
                .isEqualTo("axis,name,status,value,sides\ncolumn,\"x[1,2]\",basic,-2.5,slack\nrow,r,lower,,slack\n");
        assertThat(BAS.writeString(Basis.builder().row("r", Status.BASIC).build(), "tsv"))
                .isEqualTo("axis\tname\tstatus\nrow\tr\tbasic\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+a", "-b", "@c", "'d", "010", "1e3", "NA", "null", "TRUE", "MAR1", " a", "a "})
    void aNameThatWouldNotStayTextGetsAnApostrophe(String name) throws IOException {
        Basis basis = Basis.builder().column(name, Status.UPPER).build();
        String text = BAS.writeString(basis, "csv");

        assertThat(text).isEqualTo("axis,name,status\ncolumn,'" + name + ",upper\n");
        assertThat(BAS.read(table(text))).isEqualTo(basis);
    }

    @Test
    void isInUtf8WhateverTheModel(@TempDir Path folder) throws IOException {
        Model model = Model.builder()
                .charset(StandardCharsets.ISO_8859_1)
                .column("café", 0, 1)
                .build();
        BAS.withModel(model).write(Basis.builder().column("café", Status.UPPER).build(), folder.resolve("out.csv"));

        assertThat(Files.readString(folder.resolve("out.csv"))).contains("café");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",axis,name,status,value,sides/0,column,\"x[1,2]\",basic,-2.5,slack/1,row,r,lower,,slack",
                "\"\",\"axis\",\"name\",\"status\",\"value\",\"sides\"/"
                        + "\"1\",\"column\",\"x[1,2]\",\"basic\",-2.5,\"slack\"/\"2\",\"row\",\"r\",\"lower\",NA,\"slack\"",
                "Week \"12;;/;;/SIDES;Value;Name;Note;Status;Axis/Slack;-2,5;x[1,2];\"a/b\";BASIC;Column/;;;//;;r;;lower;ROW",
                "axis, name, status, value, sides/column, \"x[1,2]\", basic, -2.5, slack/ row , r , lower",
                "name\tstatus\taxis\tvalue\tsides/x[1,2]\tbasic\tcolumn\t-2,5\tslack\t/r\tlower\trow\t\tslack"
            })
    void readsWhatPeopleSave(String text) throws IOException {
        assertThat(BAS.read(table(text))).isEqualTo(BASIS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            title//axis,name,status/column,x,uper               | 4:10 | unknown status 'uper'
            row,a,lower/axis,name,status/row,r,upper            | 1:1  | above the header
            axis,name,status/col,x,upper                        | 2:1  | unknown axis 'col'
            axis,name,status/column,x                           | 2:9  | the status is missing
            axis,name,status/column,,upper                      | 2:8  | the name is missing
            axis,status,name/column,upper,x[1,2]                | 2:18 | more cells than the header
            axis,name,status/row,r,basic/row,r,upper            | 3:5  | given twice, first on line 2
            axis,name,status/row,"r,basic/row,s,basic           | 2:5  | its quotes are wrong
            axis,name,status/row,"r,basic/row,s",basic          | 2:5  | has a line break or control character
            axis,name,status/row, "r",basic                     | 2:5  | a blank comes before the quotes
            axis,name,status,Name                               | 1:1  | the field 'name' twice
            axis,name,status,value/row,r,basic,inf              | 2:13 | 'inf' is not a finite number
            axis,name,status,value/row,r,basic,"1,234"          | 2:13 | separator of thousands
            axis;name;status;value/row;r;basic;2,5/row;s;basic;1.234 | 3:13 | separator of thousands
            axis,name,status,sides/row,r,lower,rhs/row,s,lower,slack | 3:13 | an earlier row has 'rhs'
            axis,name,state/row,r,lower                         | 1:1  | the fields axis, name and status
            """)
    void refusesAFaultAtItsPlace(String text, String place, String message) {
        assertThatThrownBy(() -> BAS.read(table(text)))
                .hasMessageStartingWith("in.csv:" + place + ": error")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", ","})
    void refusesALineThatIsTooLong(String piece) {
        Bas tight = BAS.withLimits(Limits.DEFAULT.withLineBytes(50_000));
        assertThatThrownBy(() -> tight.read(table("axis,name,status/row," + piece.repeat(60_000))))
                .hasMessageContainingAll("in.csv:2:", "too long");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Monday/axis,name,status                  | text above the header
            axis,name,status,note/row,r,basic,loose  | other fields
            """)
    void isNotReplacedIfItHoldsMoreThanTheBasis(String text, String lost, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("in.csv"), text.replace('/', '\n'));
        assertThatThrownBy(() -> BAS.convert(Input.of(file), Output.to(file)))
                .hasMessageContaining(lost + " would be lost");
    }

    @Test
    void theHeaderMayFollowAsManyTitlesAsTheManualSays() throws IOException {
        String text = "title/".repeat(20) + "axis,name,status/row,r,basic";

        assertThat(Files.readString(Path.of("../../docs/converting.md"))).contains("up to 20 lines of titles");
        assertThat(BAS.read(table(text)).rows().size()).isOne();
        assertThatThrownBy(() -> BAS.read(table("title/" + text))).hasMessageContaining("in its first 21 lines");
    }

    @Test
    void aTableWithoutTheHeaderHoldsValues() throws IOException {
        assertThat(BAS.formatOf(table("name,value,status/x,1,basic/y,0,lower")).name())
                .isEqualTo("values");
    }
}

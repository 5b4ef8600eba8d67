package io.lpbasis.all;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lpbasis.analysis.Analysis;
import io.lpbasis.analysis.Evaluation;
import io.lpbasis.core.Axis;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Input;
import io.lpbasis.core.Limits;
import io.lpbasis.core.Model;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of values as people save them. In the texts, a tilde ends a line. */
class TablesTest {
    private final List<String> warnings = new ArrayList<>();
    private final Bas bas = Bas.load().withWarnings(warning -> warnings.add(warning.message()));

    /** The optimum has 2500 from the north and 1500 from the south. */
    private static Model depots(String north, String south) {
        return Model.builder()
                .column(north, 0, 2500)
                .column(south, 0, 2000)
                .column("hired", 0, Double.POSITIVE_INFINITY)
                .row("need", 4000, Double.POSITIVE_INFINITY)
                .coefficient(0, 0, 1)
                .coefficient(0, 1, 1)
                .coefficient(0, 2, 1)
                .cost(0, 2)
                .cost(1, 3)
                .cost(2, 9)
                .build();
    }

    private Evaluation evaluate(String text, Model model) throws IOException {
        return Analysis.of(bas, model).readAndEvaluate(Input.ofString(text.replace('~', '\n'), "run"));
    }

    private void assertIsTheOptimum(String text, Model model) throws IOException {
        assertThat(evaluate(text, model).objective()).hasValue(9500);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",name,value~0,north,2500.0~1,south,1500.0~2,hired,0.0",
                ",name,tonnes~7,south,1500.0~3,north,2500.0",
                ",0~north,2500.0~south,1500.0",
                ",0,1~0,north,2500.0~1,south,1500.0",
                "\"\",\"name\",\"tonnes\"~\"1\",\"north\",2500~\"2\",\"south\",1500",
                "name,rc,Value,kind~north,-1,2500,C~south,0,1500,C",
                "kind,route,tonnes~depot,north,2500~depot,south,1500~other,hired,0",
                "Plan: week 12,~,~route,tonnes~north,2500~south,1500~,",
                "Plan for week 12~north 2500~south 1500",
                "Plan on a weekly basis~north 2500~south 1500",
                "Output of north and south in week 12~~north\t\t2500~south\t1500",
                "name,value,note~north,2500,\"by road,~and rail\"~south,1500,",
                "name,VBasis,tonnes~north,-2,2500~south,0,1500",
                "| north | south |~|---|---|~| 2500 | 1500 |",
                "Objective value: 9500~name;value~north;2500~south;1500",
                "north,2500~south,1500~objective,9500",
                "# by hand~north,2500~#hired,7~south,1500",
                "tonnes,route~2500,north~1500,south~0,hired",
                "north,south,hired~2500.0,1500.0,0.0",
                ",north,south,hired~0,2500.0,1500.0,0.0",
                "Plan~name;north;south~rc;-1;0~value;2500;1500",
                "    north   south  hired~0  2500.0  1500.0    0.0",
                "north = 2500.0~south = 1500.0",
                "north=2500~south=1500",
                "```csv~north,2500~south,1500~```",
                "north: 2500~south: 1500",
                "    name   value   rc~0  north  2500.0 -1.0~1  south  1500.0  0.0",
                "        value   rc~name~north  2500.0 -1.0~south  1500.0  0.0",
                "north    2500.0~south    1500.0~Name: value, dtype: float64",
                "Variable name   Reduced cost   Value~north  -1  2500~south  0  1500",
                "| name  | rc | value |~|:------|---:|------:|~| north | -1 |  2500 |~| south |  0 |  1500 |",
                "{\"north\":2500.0,\"south\":1500.0,\"hired\":0.0}",
                "{~  \"objective\": 9500,~  \"values\": {~    \"n\\u006frth\": 2500,~    \"south\": 1500~  }~}",
                "[{\"name\":\"north\",\"value\":2500},{\"name\":\"south\",\"value\":1500}]",
                "{'north': 2500.0, 'south': 1500.0}",
                "north;2.500~south;1.500,0",
                "north;2.500~south;1.500",
                "north\t2,500~south\t1,500",
                "north,\"2,500.00\"~south,\"1,500\"",
                "north;2 500,0~south;1\u202f500",
                "north;2'500~south;3000/2",
                "north 2.5E+03~south 1.5e3",
                "Status: 1~Optimal objective value: 9,500~north 2500~south 1500~All other variables in the range 1-3 are 0.",
                "name,0~north,2500~south,1500",
                "#,name,lb,value~1,north,0,2500~2,south,0,1500",
                "value\trc~north\t2500\t-1~south\t1500\t0",
                "name,lb,value~,t,t~north,0,2500~south,0,1500",
                "[[\"north\", 2500], [\"south\", 1500]]",
                "{\"objective\": 9500, \"variables\": [{\"name\": \"north\", \"rc\": -1, \"value\": 2500},~{\"name\": \"south\", \"rc\": 0, \"value\": 1500}]}",
                "{\"north\": 2500, \"south\": 1500, \"status\": \"Optimal\"}",
                "north np.float64(2500.0)~south np.float64(1500.0)",
                "{\"name\": \"north\", \"value\": 2500}~{\"value\": 1500, \"name\": \"south\"}",
                "[{\"rc\": -1, \"value\": 2500, \"name\": \"north\"}, {\"name\": \"south\", \"lb\": 0, \"value\": 1500}]",
                "[{\"north\": 2500}, {\"south\": 1500}]",
                "{\"vbasis\": {\"north\": -2}, \"x\": {\"north\": 2500, \"south\": 1500}, \"solver\": \"simplex\"}",
            })
    void readsATable(String text) throws IOException {
        assertIsTheOptimum(text, depots("north", "south"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#n",
                "#1 depot",
                "by rail",
                "x[a,b]",
                "a,b",
                "f(a, b)",
                "a=b",
                "7",
                "value",
                "objective",
                "no\u00a0break",
                "é"
            })
    void readsAnyName(String name) throws IOException {
        for (String table :
                List.of("@ 2500~s 1500", "s,1500~@,2500", "name;x~\"@\";2500~s;1500", "{\"s\": 1500, \"@\": 2500}")) {
            assertIsTheOptimum(table.replace("@", name), depots(name, "s"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "route,tonnes~north,2500~south,n/a~hired,0 | run:3:7: error: the value of 'south' is 'n/a'",
                "route,tonnes~north,n/a~south,1500~hired,0 | run:2:7: error: the value of 'north' is 'n/a'",
                "north 25OO~south 1500~hired 0 | run:1:7: error: the value of 'north' is '25OO'",
                "route,tonnes~north,2500~south,1500~hired, | run:4:7: error: the value of 'hired' is empty",
                "north,2500~south,1500~,3 | run:3:1: error: this row has no name",
                "north,2500~south,1500~hir | run:3:1: error: this row has 1 field",
                "north,2500~south,1499,5~hired,0 | run:2:1: error: this row has 3 fields",
                "nort,2500~south,1500~hired,0 | run:1:1: error: the model has no column 'nort'",
                "north,2500~#south2,1500~hired,0 | run:2:1: error: the model has no column '#south2'",
                "north,2500~south,1500~Total,4000 | no column 'Total'; remove the entry",
                "name,a,b~north,2500,2~south,1500,3 | 2 fields of numbers ('a', 'b')",
                "north,2500,2~south,1500,3 | 2 fields of numbers (field 2, field 3)",
                "0,north~1,south~2,hired | running index",
                "name,no,tonnes~north,1,2500~south,2,1500~hired,3,0 | ('no', 'tonnes')",
                "north,2500~south,1500,by road~hired,0 | run:2:1: error: this row has 3 fields",
                "name,lb,value,rc~north,2500,0~south,0,1500,0~hired,0,0,0 | run:2:1: error: this row has 3 fields",
                "Week 12~~north 2500~south 1500 | If this line is a header",
                "Variable,2025~north,2500~south,1500 | If this line is a header",
                "Total cost = 9500~north = 2500~south = 1500 | no column 'Total cost'",
                "Solution: hired = 7~north = 2500~south = 1500 | run:1:1: error",
                "Runs,3~,~route,tonnes~north,2500~south,1500 | run:1:1: error: the model has no column 'Runs'",
                "north;2500~south,1500~hired,0 | run:1:1: error: this line has the column 'north' and a number",
                "north=2500,south=1500 | this line has the column 'south' and a number",
                "   north~0  2500~~   south  hired~0  1500  0 | this line has the column 'north' and a number",
                "   north  south~0  2500  1500~~   hired~0  0 | run:4:4: error: this row has 1 field",
                "name,value~nort,2500,~south,1500 | run:2:",
                "route,tonnes~nort;2500~south,1500 | run:2:1: error: this row has 1 field",
                "name,value~nort,2500 t~south,1500 | run:2:6: error: the value of 'nort' is '2500 t'",
                "[{\"name\": \"north\", \"value\": 2500, \"rest\": {\"south\": 1500}}] | run:1:",
                "status:~  north: 2~  south: 1 | has a solver's status codes",
                "name,status,~north,2~south,1 | has a solver's status codes",
                "name,is_basic~north,0~south,1 | 'is_basic' has a solver's status codes",
                "name,col_status~north,2~south,1 | 'col_status' has a solver's status codes",
                "status,name~2,north~0,south | 'status' has a solver's status codes",
                "VBasis~north -2~south 0 | 'VBasis' has a solver's status codes",
                "north -2~south 0~Name: cstat, dtype: int64 | 'cstat' has a solver's status codes",
                "{\"vbasis\": [-2, 0, -1], \"cbasis\": [-1]} | has a solver's status codes",
                "2 1 0~1 0 1 | If these are status codes",
                "Ship.sstatus [*] :=~north  upp~south  bas~; | statuses as AMPL displays them",
                "{\"x\": {\"north\": 2500}, \"rc\": {\"hired\": 6}} | both 'x' and 'rc' have the model's names",
                "[{\"name\": \"north\", \"value\": 2500, \"value\": 1}] | the key 'value' twice",
                "{\"north\": 2500, \"south\": 1500]]] | this is not valid JSON",
                "{'north': np.float64(2500.0), 'south': np.float64(1500.0)} | save it with json.dump",
                "north = 2500, south = 1500, hired = 0 | 3 fields of numbers",
                "name,x0,x_opt~north,0,2500~south,0,1500 | ('x0', 'x_opt')",
                "name,solution,value~north,2500,2~south,1500,3 | ('solution', 'value')",
                "name,made,cost~north,0,2~south,1,3~hired,2,9 | ('made', 'cost')",
                "name,made,limit~north,,2500~south,,2000 | ('made', 'limit')",
                "name,made,cost~north,2500 t,2~south,1500 t,3 | ('made', 'cost')",
                "name,value~North,2500~~south,1500~hired,0 | run:2:1: error: the model has no column 'North'",
                "north 2500~...~south 1500~hired 0 | run:2:1: error: rows are left out",
                "{\"name\":{\"0\":\"north\"},\"value\":{\"0\":2500}} | orient='records'",
                "site,week,value~n,one,2500~s,one,1500 | no field of this table has the names of the model's columns",
                "north;2500.5~south;1499,5 | run:2:7: error: '1499,5' has another decimal mark than '2500.5' on line 1",
                "north;2500~south;1500~hired;1.000 | run:3:1: error: this number may mean 1.0 or 1000.0, and both",
                "north;2.500~south;1.000 | neither reading is feasible",
                "{\"north\": 2500, \"south\": 1500, \"hired\": null} | run:1:41: error: the value of 'hired' is 'null'",
                "{\"north\": 2500, \"south\": 15 | cut short",
            })
    void namesTheLineAndTheCause(String text, String error) {
        assertThatThrownBy(() -> evaluate(text, depots("north", "south")))
                .isInstanceOf(BasisException.class)
                .hasMessageContaining(error)
                .hasMessageNotContaining("saved for");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x 1.125~y 2", "x,1.120~y,2", "x;1,125~y;0,5", "x;1.125~y;0.500"})
    void threeDecimalsAreDecimalsIfTheFileShowsIt(String text) throws IOException {
        // The values are feasible either way, and only the decimal one is nearer to the lower bound.
        Model model = Model.builder()
                .column("x", 1, 2000)
                .column("y", 0, 9)
                .constant(0)
                .build();
        assertThat(evaluate(text, model).value(Axis.COLUMN, 0)).isEqualTo(1);
    }

    @Test
    void anIndexUnderAnotherHeaderGetsAWarning() throws IOException {
        assertThat(evaluate("units,item,made~1,north,2500~2,south,1500", depots("north", "south"))
                        .objective())
                .hasValue(9500);
        assertThat(warnings).singleElement().asString().contains("'units' counts up and is taken for an index");
    }

    @Test
    void namesThatAreNumbersAreToldFromTheIndex() throws IOException {
        assertIsTheOptimum(",name,value~1,2,2500~2,1,1500", depots("2", "1"));
    }

    /** The first rows decide the layout, and the rules hold for the others too. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,lb,value~ | x%d,0,1~                       | x299,1           | 2 fields, and the table has 3
            [              | {"name": "x%d", "value": 1},~ | {"name": "x299"}] | the value of 'x299' is empty
            """)
    void aSlipFarDownIsFound(String head, String row, String last, String error) {
        String rows = IntStream.range(0, 299).mapToObj(row::formatted).collect(Collectors.joining());
        assertThatThrownBy(() -> evaluate(head + rows + last, ones(300))).hasMessageContaining(error);
    }

    @Test
    void namesMayGoAcrossMoreFieldsThanASpreadsheetHas() throws IOException {
        String names = IntStream.range(0, 20_000).mapToObj(i -> "x" + i).collect(Collectors.joining(","));
        assertThat(evaluate(names + "~1" + ",1".repeat(19_999), ones(20_000)).objective())
                .hasValue(-20_000);
    }

    private static Model ones(int count) {
        Model.Builder model = Model.builder();
        IntStream.range(0, count).forEach(i -> model.column("x" + i, 0, 1).cost(i, -1));
        return model.build();
    }

    @Test
    void jsonMayBeOneLongLine() throws IOException {
        String text =
                IntStream.range(0, 500).mapToObj(i -> "\"x" + i + "\":1").collect(Collectors.joining(",", "{", "}"));
        Analysis analysis = Analysis.of(bas.withLimits(Limits.DEFAULT.withLineBytes(2000)), ones(500));
        assertThat(analysis.readAndEvaluate(Input.ofString(text, "run")).objective())
                .hasValue(-500);
    }
}

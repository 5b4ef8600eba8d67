package io.lpbasis.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.lpbasis.core.Bas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatLimitsHintTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            json     |
            csv      | csv drops the title, iterations, counts, comments
            highs-v1 | highs-v1 needs --model for every basis. It refuses superbasic entries, unpaired basic columns, patches. It drops the title, iterations, counts, comments, column values, row values
            """)
    void listsOnlyWhatTheFormatLacks(String format, String limits) {
        Bas bas = Bas.load();

        assertThat(new FormatLimitsHint(bas.codec(format), bas).text().orElse(null))
                .isEqualTo(limits == null ? null : limits + ". To hold more, override features");
    }
}

package io.lpbasis.json;

import io.lpbasis.testkit.CodecContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
    @Nested
    class JsonContract extends CodecContract {
        JsonContract() {
            super("json");
        }
    }

    @Nested
    class YamlContract extends CodecContract {
        YamlContract() {
            super("yaml");
        }
    }
}

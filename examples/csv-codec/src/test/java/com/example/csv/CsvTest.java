package com.example.csv;

import io.lpbasis.testkit.CodecContract;

class CsvTest extends CodecContract {
    CsvTest() {
        super("csv");
    }
}

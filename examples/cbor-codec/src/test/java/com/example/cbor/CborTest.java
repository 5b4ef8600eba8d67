package com.example.cbor;

import io.lpbasis.testkit.CodecContract;

class CborTest extends CodecContract {
    CborTest() {
        super("cbor");
    }
}

package io.lpbasis.testkit;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Model;

class ReadOnlyContractTest extends CodecContract {
    ReadOnlyContractTest() {
        super("properties");
    }

    /** A million of these lines pass the limit on idle text. */
    @Override
    protected String fileOf(Basis basis, Model model) {
        StringBuilder file = new StringBuilder("#basis\n");
        for (Axis axis : Axis.values()) {
            basis.statuses(axis)
                    .forEach((name, status) -> file.append(axis.name() + "." + name + " = " + status.name() + "\n"));
        }
        return file.toString();
    }
}

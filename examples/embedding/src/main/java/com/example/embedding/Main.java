package com.example.embedding;

import io.lpbasis.core.Bas;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Output;
import io.lpbasis.core.Status;
import java.io.IOException;
import java.nio.file.Path;

/** Reads, edits, checks, compares, builds and writes a basis. Takes a basis file and its model. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        Bas plain = Bas.load();
        Bas bas = plain.withModel(plain.readModel(Path.of(args[1])));

        Basis saved = bas.read(Path.of(args[0]));
        Basis edited = saved.toBuilder().column("XONE", Status.LOWER).build();
        System.out.println("valid: " + bas.check(edited).passed());
        System.out.println("changed: " + bas.compare(saved, edited));

        Basis built = Basis.builder()
                .column("YTWO", Status.BASIC)
                .row("LIM1", Status.UPPER)
                .build();
        bas.write(built, Output.to(System.out).withFormat("lp_solve"));
        bas.write(built, Output.to(System.out).withFormat("yaml"));
    }
}

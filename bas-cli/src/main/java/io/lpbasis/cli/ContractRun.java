package io.lpbasis.cli;

import static java.util.Objects.requireNonNullElse;

import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.testkit.internal.Check;
import io.lpbasis.testkit.internal.CodecChecks;
import io.lpbasis.testkit.internal.ModelReaderChecks;
import io.lpbasis.testkit.internal.SolutionChecks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs the contracts of {@code bas-testkit} on the formats of one plug-in, and prints what fails.
 *
 * @param model the model that the samples of solutions were saved for
 */
record ContractRun(Bas bas, List<Codec> codecs, List<ModelReader> readers, Optional<Model> model, Terminal terminal) {
    /** One fault often fails many checks. */
    private static final int MOST_FAILURES = 5;

    /** Returns whether every format keeps its contract. */
    boolean passes(List<Path> samples) throws IOException {
        List<Path> models = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        for (Path sample : samples) {
            (codecs.isEmpty() || (!readers.isEmpty() && bas.isModel(sample)) ? models : others).add(sample);
        }
        boolean passed = true;
        for (Codec codec : codecs) {
            passed &= passes(
                    codec,
                    others.stream()
                            .filter(sample -> codecOf(sample).equals(codec))
                            .toList());
        }
        for (ModelReader reader : readers) {
            passed &= passes(
                    reader,
                    models.stream()
                            .filter(sample -> readerOf(sample).equals(reader))
                            .toList());
        }
        return passed;
    }

    /** A sample that no format takes goes to the first, which then fails on it. */
    private Codec codecOf(Path sample) {
        try {
            Codec found = bas.withWarnings(warning -> {}).formatOf(Input.of(sample));
            return codecs.contains(found) ? found : codecs.get(0);
        } catch (IOException | BasisException unknown) {
            return codecs.get(0);
        }
    }

    private ModelReader readerOf(Path sample) {
        return readers.stream()
                .filter(reader -> Bas.of(List.of(), reader).isModel(sample))
                .findFirst()
                .orElse(readers.get(0));
    }

    private boolean passes(Codec codec, List<Path> samples) throws IOException {
        SolutionChecks onSamples = new SolutionChecks(bas, codec.name(), model.orElse(null));
        List<Check> checks =
                new ArrayList<>(codec.canWrite() ? CodecChecks.ofWritten(bas, codec.name()) : onSamples.general());
        samples.forEach(sample -> checks.addAll(onSamples.on(sample)));
        boolean partial = !codec.canWrite() && samples.isEmpty();
        return run(codec.name(), checks, partial ? "; the rest need a sample of its files, and --model" : "");
    }

    private boolean passes(ModelReader reader, List<Path> samples) throws IOException {
        ModelReaderChecks contract = new ModelReaderChecks(bas, reader);
        List<Check> checks = new ArrayList<>(contract.general());
        samples.forEach(sample -> checks.addAll(contract.on(sample)));
        return run(
                reader.getClass().getSimpleName(), checks, samples.isEmpty() ? "; the rest need a sample model" : "");
    }

    private boolean run(String name, List<Check> checks, String skipped) throws IOException {
        int failures = 0;
        for (Check check : checks) {
            Optional<String> fault = faultOf(check);
            if (fault.isPresent() && ++failures <= MOST_FAILURES) {
                terminal.println(name + " fails: " + check.name());
                for (String line : fault.get().lines().limit(MOST_FAILURES).toList()) {
                    terminal.println("    " + line);
                }
                terminal.flush();
            }
        }
        terminal.println(name + ": " + (failures == 0 ? "ok" : "broken") + ", " + (checks.size() - failures) + " of "
                + checks.size() + " checks passed" + skipped);
        return failures == 0;
    }

    private static Optional<String> faultOf(Check check) {
        try {
            check.body().run();
            return Optional.empty();
        } catch (IOException | RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            boolean explained =
                    e instanceof AssertionError || e instanceof BasisException || e instanceof IllegalStateException;
            return Optional.of(explained ? requireNonNullElse(e.getMessage(), e.toString()) : e.toString());
        }
    }
}

package io.lpbasis.cli.report;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.Bas;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Model;
import io.lpbasis.core.ModelReader;
import io.lpbasis.core.SolutionCodec;
import io.lpbasis.testkit.internal.Check;
import io.lpbasis.testkit.internal.CodecChecks;
import io.lpbasis.testkit.internal.ModelReaderChecks;
import io.lpbasis.testkit.internal.SolutionChecks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Runs the contracts of {@code bas-testkit} on the formats of one plug-in, and prints what fails.
 *
 * @param model the model that the samples of solutions were saved for
 */
public record FormatTestRunner(
        Bas bas, List<Codec> codecs, List<ModelReader> readers, Optional<Model> model, Terminal terminal) {
    /** One fault often fails many checks. */
    private static final int MAX_FAILURES_SHOWN = 5;

    /** Returns whether every format keeps its contract. Each gets the samples that it recognises. */
    public boolean passes(List<Path> samples) throws IOException {
        boolean alone = codecs.size() + readers.size() == 1;
        List<Path> unclaimed = new ArrayList<>(samples);
        boolean passed = true;
        for (Codec codec : codecs) {
            passed &= passes(codec, claim(unclaimed, sample -> alone || takes(codec, sample)));
        }
        for (ModelReader reader : readers) {
            Bas onlyThisReader = Bas.of(List.of(), reader);
            passed &= passes(reader, claim(unclaimed, sample -> alone || onlyThisReader.isModel(sample)));
        }
        for (Path sample : unclaimed) {
            terminal.println(sample + ": none of the plug-in's classes recognises this sample");
        }
        return passed && unclaimed.isEmpty();
    }

    private static List<Path> claim(List<Path> unclaimed, Predicate<Path> recognised) {
        List<Path> claimed = unclaimed.stream().filter(recognised).toList();
        unclaimed.removeAll(claimed);
        return claimed;
    }

    private boolean takes(Codec codec, Path sample) {
        try {
            return bas.withWarnings(warning -> {}).formatOf(Input.of(sample)).equals(codec);
        } catch (IOException | BasisException unknown) {
            return false;
        }
    }

    private boolean passes(Codec codec, List<Path> samples) throws IOException {
        if (codec instanceof SolutionCodec && !samples.isEmpty() && model.isEmpty()) {
            throw new IllegalArgumentException("a solution is tested against its model; pass that with --model");
        }
        SolutionChecks onSamples = new SolutionChecks(bas, codec.name(), model.orElse(null));
        List<Check> checks =
                new ArrayList<>(codec.canWrite() ? CodecChecks.ofWritten(bas, codec.name()) : onSamples.general());
        samples.forEach(sample -> checks.addAll(onSamples.on(sample)));
        boolean partial = !codec.canWrite() && samples.isEmpty();
        boolean passed = run(codec.name(), checks, partial ? "; the rest need a sample of its files, and --model" : "");
        if (passed && codec.canWrite()) {
            terminal.flush();
            new FormatLimitsHint(codec, bas).text().ifPresent(terminal::hint);
        }
        return passed;
    }

    private boolean passes(ModelReader reader, List<Path> samples) throws IOException {
        ModelReaderChecks contract = new ModelReaderChecks(bas, reader);
        List<Check> checks = new ArrayList<>(contract.general());
        samples.forEach(sample -> checks.addAll(contract.on(sample)));
        return run(
                reader.getClass().getSimpleName(), checks, samples.isEmpty() ? "; the rest need a sample model" : "");
    }

    private boolean run(String name, List<Check> all, String skipped) throws IOException {
        List<Check> checks =
                all.stream().filter(check -> check.leftOut() == null).toList();
        int failures = 0;
        Set<String> shown = new HashSet<>();
        for (Check check : checks) {
            Optional<String> fault = faultOf(check);
            failures += fault.isPresent() ? 1 : 0;
            if (fault.isPresent() && shown.size() < MAX_FAILURES_SHOWN && shown.add(fault.get())) {
                terminal.println(name + " fails: " + check.name());
                for (String line : fault.get().lines().limit(MAX_FAILURES_SHOWN).toList()) {
                    terminal.println("    " + line);
                }
                terminal.flush();
            }
        }
        terminal.println(name + ": " + (failures == 0 ? "ok" : "broken") + ", " + (checks.size() - failures) + " of "
                + checks.size() + " checks passed" + skipped);
        Map<String, Long> leftOut = all.stream()
                .map(Check::leftOut)
                .filter(Objects::nonNull)
                .collect(groupingBy(reason -> reason, TreeMap::new, counting()));
        for (Map.Entry<String, Long> reason : leftOut.entrySet()) {
            terminal.println(name + ": " + reason.getValue() + " checks are left out, since " + reason.getKey());
        }
        return failures == 0;
    }

    private static Optional<String> faultOf(Check check) {
        try {
            check.body().run();
            return Optional.empty();
        } catch (IOException | RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            boolean explained =
                    e instanceof AssertionError || e instanceof BasisException || e instanceof IllegalStateException;
            String thrown = e instanceof IllegalStateException && e.getCause() != null
                    ? "\nit threw " + e.getCause().getClass().getName()
                    : "";
            return Optional.of(explained ? requireNonNullElse(e.getMessage(), e.toString()) + thrown : e.toString());
        }
    }
}

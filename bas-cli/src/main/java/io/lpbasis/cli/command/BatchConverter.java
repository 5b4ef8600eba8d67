package io.lpbasis.cli.command;

import io.lpbasis.cli.terminal.Terminal;
import io.lpbasis.core.BasisException;
import io.lpbasis.core.Codec;
import io.lpbasis.core.Input;
import io.lpbasis.core.Output;
import io.lpbasis.core.internal.FileName;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** Converts many files into one folder, on all cores, and reports on them in the order given. */
record BatchConverter(
        ReadingOptions reading,
        ReadingOptions.Setup setup,
        boolean repair,
        List<Input> patches,
        Optional<String> format,
        Path folder) {
    private record Job(Path source, Input input, Path target, Optional<String> format) {}

    private record Outcome(
            List<Runnable> messages, @Nullable Throwable failure) {}

    /** Returns the worst exit status. */
    int convert(List<Path> files) throws IOException {
        List<Job> jobs = files.stream()
                .map(file -> plan(file, reading.input(file, terminal())))
                .toList();
        for (Job job : jobs) {
            setup.bas().requireReplaceable(job.target);
        }
        if (!areIndependent(jobs)) {
            return ExitStatus.ERROR;
        }
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FileSystemException(folder.toString(), null, "this is not a folder");
        }
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
        }
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<CompletableFuture<Outcome>> outcomes = new ArrayList<>();
            jobs.forEach(job -> outcomes.add(CompletableFuture.supplyAsync(() -> run(job), pool)));
            int status = ExitStatus.DONE;
            for (int i = 0; i < jobs.size(); i++) {
                terminal().progress().setFiles(i, jobs.size());
                status = Math.max(status, report(jobs.get(i), outcomes.get(i).join()));
            }
            return status;
        } finally {
            pool.shutdownNow();
        }
    }

    private Job plan(Path file, Input input) {
        Optional<Codec> codec = format.isPresent() ? format.map(setup.bas()::codec) : defaultTarget(file, input);
        List<String> known = setup.bas().codecs().stream()
                .flatMap(any -> any.extensions().stream())
                .toList();
        String name = FileName.of(String.valueOf(file.getFileName()), known).stem();
        // With no format to go by, the conversion fails when its turn comes, and says why.
        String extension = codec.map(c ->
                        c.extensions().isEmpty() ? c.name() : c.extensions().get(0))
                .orElse("out");
        return new Job(file, input, folder.resolve(name + "." + extension), codec.map(Codec::name));
    }

    private Optional<Codec> defaultTarget(Path file, Input input) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new IllegalArgumentException(file + " can be read only once; name the output's format with --to");
        }
        try {
            Codec own = patches.isEmpty() ? null : setup.bas().formatOf(input);
            return Optional.of(own != null && own.canWrite() ? own : setup.bas().defaultTarget(input));
        } catch (IOException | BasisException unreadable) {
            return Optional.empty();
        }
    }

    /** Reports any output that is another's too, or is another job's input. */
    private boolean areIndependent(List<Job> jobs) {
        Map<Path, Job> readers = new HashMap<>();
        jobs.forEach(job -> readers.put(real(job.source), job));
        Map<Path, Job> writers = new HashMap<>();
        boolean independent = true;
        for (Job job :
                jobs.stream().filter(planned -> planned.format.isPresent()).toList()) {
            Job writer = writers.putIfAbsent(real(job.target), job);
            Job reader = readers.getOrDefault(real(job.target), job);
            if (writer != null) {
                terminal()
                        .error(writer.source + " and " + job.source + " would both be written to " + job.target
                                + "; rename one, or convert them apart");
            } else if (!reader.source.equals(job.source)) {
                terminal()
                        .error(job.source + " would be written over the input " + reader.source
                                + "; choose another folder");
            }
            independent &= writer == null && reader.source.equals(job.source) && keepsItsFormat(job);
        }
        return independent;
    }

    /** Reports a job that would replace its own input with another format, as one with the same extension does. */
    private boolean keepsItsFormat(Job job) {
        if (!real(job.target).equals(real(job.source))) {
            return true;
        }
        try {
            Codec source = setup.bas().withWarnings(said -> {}).formatOf(job.input);
            if (job.format.equals(Optional.of(source.name())) || job.format.equals(source.dialectOf())) {
                return true;
            }
            terminal()
                    .error(job.source + " is " + source.name() + ", and would be replaced with "
                            + job.format.orElseThrow()
                            + "; choose another folder, or name the file with -o if that is meant");
            return false;
        } catch (IOException | BasisException unreadable) {
            // The conversion fails when its turn comes, and says why.
            return true;
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThereYet) {
            return path.toAbsolutePath().normalize();
        }
    }

    private Outcome run(Job job) {
        List<Runnable> messages = new ArrayList<>();
        FileConverter conversion = new FileConverter(setup, repair, patches, messages::add);
        Output output = Output.to(job.target);
        try {
            conversion.run(job.input, job.format.map(output::withFormat).orElse(output));
            return new Outcome(messages, null);
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            return new Outcome(messages, e);
        }
    }

    private int report(Job job, Outcome outcome) {
        outcome.messages.forEach(Runnable::run);
        return outcome.failure == null
                ? ExitStatus.DONE
                : ExitStatus.report(outcome.failure, job.source.toString(), terminal());
    }

    private Terminal terminal() {
        return setup.terminal();
    }
}

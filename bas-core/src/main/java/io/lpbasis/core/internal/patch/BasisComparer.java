package io.lpbasis.core.internal.patch;

import static io.lpbasis.core.internal.access.CoreAccess.CORE;
import static io.lpbasis.core.internal.storage.Provenance.originOf;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Basis;
import io.lpbasis.core.Difference;
import io.lpbasis.core.Disagreement;
import io.lpbasis.core.Input;
import io.lpbasis.core.RowSides;
import io.lpbasis.core.internal.diagnostics.DiagnosticCollector;
import io.lpbasis.core.internal.formats.DialectFinder;
import io.lpbasis.core.internal.matching.NamePartRemover;
import io.lpbasis.core.internal.patch.Patches.Keyed;
import io.lpbasis.core.internal.settings.Settings;
import io.lpbasis.core.internal.storage.BasisOrigin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares bases that have been applied to the model, if there is one. */
public record BasisComparer(Settings settings) {
    public List<Difference> differences(Basis one, Basis other) {
        Keyed first = keyed(one);
        Keyed second = keyedLike(first.basis().rowSides(), other);
        List<Difference> differences = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Patches.forEachChange(
                    axis,
                    first,
                    second,
                    (name, from, to, index) -> differences.add(new Difference(axis, name.toString(), from, to)));
        }
        return List.copyOf(differences);
    }

    public Basis patch(Basis one, Basis other) {
        Keyed first = keyed(one);
        return Patches.between(
                first, keyedLike(first.basis().rowSides(), other), new ComparedOrigin(originOf(one), originOf(other)));
    }

    public interface BasisReader {
        Basis read(Input input) throws IOException;
    }

    /** Reads one basis at a time, and keeps only its statuses. */
    public List<Disagreement> disagreements(List<Input> inputs, BasisReader reader) throws IOException {
        StatusMatrix matrix = new StatusMatrix(settings.ignored != null);
        RowSides sides = null;
        for (Input input : inputs) {
            sides = addTo(matrix, reader.read(input), sides);
        }
        return matrix.disagreements();
    }

    /** Returns the row sides. In the loop itself, a variable would keep each basis in memory while the next is read. */
    private RowSides addTo(StatusMatrix matrix, Basis basis, @Nullable RowSides first) {
        Keyed keyed = first == null ? keyed(basis) : keyedLike(first, basis);
        matrix.add(keyed);
        return keyed.basis().rowSides();
    }

    private Keyed keyed(Basis given) {
        Basis basis = new DialectFinder(settings.formats).withSolversDialect(given);
        NamePartRemover keys = new NamePartRemover(settings.ignored, settings.problems(basis));
        return new Keyed(basis, axis -> keys.of(CORE.table(basis.statuses(axis)).names, axis, "basis's"));
    }

    private Keyed keyedLike(RowSides first, Basis given) {
        Keyed keyed = keyed(given);
        RowSides sides = keyed.basis().rowSides();
        if (sides != first) {
            DiagnosticCollector problems = settings.problems(given);
            throw problems.fail("this basis has '" + sides + "' row sides and the first has '" + first
                    + "', and comparing them needs the model; " + problems.askForModel());
        }
        return keyed;
    }

    /** A patch holds neither of the bases that it is made from, so it must not replace their files. */
    private record ComparedOrigin(BasisOrigin first, BasisOrigin second) implements BasisOrigin {
        @Override
        public String name() {
            return "";
        }

        @Override
        public Optional<String> skipped() {
            return Optional.of("basis");
        }

        @Override
        public boolean isFile(Path path) throws IOException {
            return first.isFile(path) || second.isFile(path);
        }
    }
}

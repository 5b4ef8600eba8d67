package io.lpbasis.core.internal.storage;

import io.lpbasis.core.Axis;
import io.lpbasis.core.Model;
import io.lpbasis.core.internal.NoBreakSpaces;
import io.lpbasis.core.internal.TextDecoder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a {@link Model} that the engine reads directly. */
public final class ModelStorage {
    /** The column of each row that has one. */
    public final Map<Integer, Integer> slackColumns;

    private final AxisNamesAndBounds columns;
    private final AxisNamesAndBounds rows;
    private final BitSet rhsIsUpper;
    private volatile @Nullable SourceFile source;

    /** The file that a model was read from, and the checksum of its bytes at that time. */
    private record SourceFile(Path path, long checksum) {}

    public ModelStorage(
            AxisNamesAndBounds columns,
            AxisNamesAndBounds rows,
            BitSet rhsIsUpper,
            Map<Integer, Integer> slackColumns) {
        this.columns = columns;
        this.rows = rows;
        this.rhsIsUpper = rhsIsUpper;
        this.slackColumns = slackColumns;
    }

    /** Returns a model's encoding, or null if no solver's file can be in it. */
    public static @Nullable Charset solversEncoding(Model model) {
        return TextDecoder.suitsSolvers(model.charset()) ? model.charset() : null;
    }

    public AxisNamesAndBounds on(Axis axis) {
        return axis == Axis.ROW ? rows : columns;
    }

    public NameIndex names(Axis axis) {
        return on(axis).names;
    }

    /** Returns whether a row's right-hand side is its upper bound, so that any range lies below. */
    public boolean rhsIsUpper(int row) {
        return rhsIsUpper.get(row);
    }

    public boolean hasNoBreakSpace() {
        return Stream.of(columns.names, rows.names)
                .anyMatch(names -> IntStream.range(0, names.size())
                        .anyMatch(i -> names.get(i).toString().indexOf(NoBreakSpaces.CHARACTER) >= 0));
    }

    public void setSource(Path path, long checksum) {
        source = new SourceFile(path.toAbsolutePath(), checksum);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(source).map(SourceFile::path);
    }

    public boolean isFromSameBytesAs(ModelStorage other) {
        return Objects.equals(source, other.source);
    }
}

package io.lpbasis.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputTest {
    private final Bas bas = Bas.of(List.of(new ColumnList()));
    private final Basis basis = Basis.builder().column("a", Status.UPPER).build();

    @TempDir
    Path folder;

    private Path existing() throws IOException {
        return Files.writeString(folder.resolve("out.list"), "old\n");
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = existing();
        Bas failing = Bas.of(List.of(new ColumnList() {
            @Override
            public void write(Basis basis, TextOutput out) throws IOException {
                out.blanks(200_000);
                throw new IOException("No space left on device");
            }
        }));
        assertThatThrownBy(() -> failing.write(basis, file)).hasMessage(file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.list");
    }

    @Test
    void aStrictFailureWritesNothing() throws IOException {
        Path file = existing();
        Basis commented = basis.toBuilder().comments(List.of("lost")).build();
        assertThatThrownBy(() -> bas.withStrict(true).write(commented, file))
                .hasMessageContaining("comments are dropped");
        assertThat(file).hasContent("old");
    }

    @Test
    void oneHintNamesAllThatIsDroppedOfTheHeader() {
        List<String> hints = new ArrayList<>();
        Basis.Builder headed = basis.toBuilder().name("plan").iterations(3);
        headed.statedCount(Axis.ROW, 1).statedCount(Axis.COLUMN, 1);

        bas.withHints(hints::add).writeString(headed.build(), "list");

        assertThat(hints).singleElement().asString().contains("(name, iterations, counts) is dropped");
    }

    @Test
    void theInputMayBeTheOutput() throws IOException {
        Path file = Files.writeString(folder.resolve("out.list"), "a\r\n\r\nb");
        bas.convert(file, file);
        assertThat(Files.readString(file)).isEqualTo("a\nb\n");
    }

    @Test
    void theModelIsNeverTheOutput() throws IOException {
        ModelReader any = new ModelReader() {
            @Override
            public boolean recognises(Iterable<Line> lines) {
                return true;
            }

            @Override
            public Model read(TextInput in) {
                return Model.builder().build();
            }
        };
        Path model = Files.writeString(folder.resolve("model"), "precious");
        Bas lists = Bas.of(List.of(new ColumnList()), any);
        Bas with = lists.withModel(lists.readModel(model));
        for (Path path : List.of(
                model,
                Files.createSymbolicLink(folder.resolve("soft"), model),
                Files.createLink(folder.resolve("hard"), model))) {
            assertThatThrownBy(() ->
                            with.write(Basis.builder().build(), Output.to(path).withFormat("list")))
                    .hasMessageContaining("this is a model");
        }
        assertThat(model).hasContent("precious");
    }

    @Test
    void keepsPermissionsAndLinks() throws IOException {
        Path file = Files.setPosixFilePermissions(existing(), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.list"), file.getFileName());
        bas.write(basis, link);
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("a");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void writesThroughALinkToNothing() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.list"), Path.of("new"));
        bas.write(basis, link);
        assertThat(folder.resolve("new")).hasContent("a");
    }

    @Test
    void writesANamedPipeDirectly() throws Exception {
        Path pipe = folder.resolve("pipe.list");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();
        bas.write(basis, pipe);
        assertThat(reader.getInputStream()).hasContent("a\n");
        assertThat(Files.isRegularFile(pipe)).isFalse();
    }

    @Test
    void packsANameThatEndsInGz() throws IOException {
        Path file = folder.resolve("OUT.LIST.GZ");
        bas.write(basis, file);
        assertThat(new GZIPInputStream(Files.newInputStream(file))).hasContent("a\n");
    }

    @Test
    void writesNoPlainTextUnderTheNameOfAPackedFile() {
        assertThatThrownBy(() -> bas.write(basis, folder.resolve("out.list.xz")))
                .hasMessageContaining("io.lpbasis:bas-compress");
        assertThatThrownBy(() -> bas.write(basis, folder.resolve("out.list.zst")))
                .hasMessageContaining("use gzip");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void spellsNamesInTheModelsBytes() throws IOException {
        Model.Builder model = Model.builder().charset(ISO_8859_1);
        Basis.Builder accented = Basis.builder();
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < 30_000; i++) {
            model.columnUpper(model.addColumn(Text.of("éé" + i), false), 1);
            accented.column("éé" + i, Status.UPPER);
            expected.append("éé").append(i).append('\n');
        }
        Path file = folder.resolve("out.list");
        bas.withModel(model.build()).write(accented.build(), file);
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(expected.toString());
    }
}

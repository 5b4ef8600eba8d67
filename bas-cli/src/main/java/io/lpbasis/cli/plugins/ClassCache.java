package io.lpbasis.cli.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Keeps compiled classes in a folder that only the user can change. If there is no such folder, it keeps nothing.
 *
 * <p>An entry is a zip that a checksum of its key names, since starting a secure hash would show in a short run. The
 * zip ends in the whole key, so neither a collision nor a cut file can pass for another entry.
 */
record ClassCache(Path folder) {
    private static final String KEY = "/key";
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    static ClassCache ofUser() {
        String chosen = requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Path caches = Path.of(chosen).isAbsolute() ? Path.of(chosen) : Path.of(home, ".cache");
        return new ClassCache(caches.resolve("bas").resolve("classes"));
    }

    /** Returns a key that changes with the source, with Java, and with any jar that the source is compiled against. */
    static byte[] key(String source, List<Path> classPath) {
        StringBuilder key = new StringBuilder(System.getProperty("java.version")).append('\n');
        for (Path entry : classPath) {
            File jar = entry.toFile();
            key.append(jar.getAbsolutePath() + " " + jar.length() + " " + jar.lastModified() + "\n");
        }
        return key.append('\n').append(source).toString().getBytes(UTF_8);
    }

    Optional<Map<String, byte[]>> get(byte[] key) {
        try {
            if (!isPrivate()) {
                return Optional.empty();
            }
            Map<String, byte[]> classes = new LinkedHashMap<>();
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(fileOf(key))))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    classes.put(entry.getName(), zip.readAllBytes());
                }
            }
            return Arrays.equals(classes.remove(KEY), key) ? Optional.of(classes) : Optional.empty();
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return Optional.empty();
        }
    }

    void put(byte[] key, Map<String, byte[]> classes) {
        try {
            if (folder.isAbsolute() && !Files.exists(folder)) {
                if (isPosix()) {
                    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
                } else {
                    Files.createDirectories(folder);
                }
            }
            if (isPrivate()) {
                Map<String, byte[]> entries = new LinkedHashMap<>(classes);
                entries.put(KEY, key);
                write(entries, fileOf(key));
            }
        } catch (IOException unwritable) {
            // The next run compiles again.
        }
    }

    /** Another run may be reading the file, so it appears in one step. */
    private void write(Map<String, byte[]> entries, Path file) throws IOException {
        Path draft = Files.createTempFile(folder, null, null);
        try {
            try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(draft))) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue());
                }
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private Path fileOf(byte[] key) {
        CRC32 checksum = new CRC32();
        checksum.update(key);
        return folder.resolve(Long.toHexString(checksum.getValue()) + ".zip");
    }

    private boolean isPrivate() throws IOException {
        if (!folder.isAbsolute() || !isPosix()) {
            return folder.isAbsolute();
        }
        PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        // In a container the user may have no name, but owns the process all the same.
        Path process = Path.of("/proc/self");
        String user = Files.exists(process) ? Files.getOwner(process).getName() : System.getProperty("user.name");
        return found.permissions().equals(PRIVATE) && found.owner().getName().equals(user);
    }

    private boolean isPosix() {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}

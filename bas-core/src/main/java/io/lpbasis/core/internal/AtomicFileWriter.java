package io.lpbasis.core.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * New content for a path. It is written beside the file and moved into place by {@link #commit}, so that any failure
 * leaves the old file whole. A device or a pipe cannot be replaced, and is written directly.
 */
public final class AtomicFileWriter implements Closeable {
    private static final int MAX_LINKS = 40;

    /** Drafts to delete if the JVM is stopped. Also the lock under which one is made. */
    private static final Set<Path> UNFINISHED = new HashSet<>();

    private static boolean hooked;
    private static boolean stopping;

    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    private AtomicFileWriter(Path target, @Nullable Path draft, OutputStream stream) {
        this.target = target;
        this.draft = draft;
        this.stream = stream;
    }

    /** Starts to replace the file at a path, or the one that it links to. */
    public static AtomicFileWriter of(Path path) throws IOException {
        Path target = followLinks(path);
        boolean exists = Files.exists(target);
        if (isOpenDescriptor(target) || (exists && !Files.isRegularFile(target))) {
            return new AtomicFileWriter(target, null, Files.newOutputStream(target, StandardOpenOption.APPEND));
        }
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        Path draft = target.resolveSibling(
                ".bas-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        AtomicFileWriter replacement = new AtomicFileWriter(target, draft, create(draft, target));
        if (exists) {
            try {
                copyAccess(target, draft);
            } catch (IOException e) {
                replacement.close();
                throw e;
            }
        }
        return replacement;
    }

    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target) && !isOpenDescriptor(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemException(path.toString(), null, "too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** These links lead to whatever the shell opened, which may be a file that it is appending to. */
    private static boolean isOpenDescriptor(Path path) {
        return path.startsWith("/dev/fd") || path.startsWith("/proc/self/fd");
    }

    private static OutputStream create(Path draft, Path target) throws IOException {
        synchronized (UNFINISHED) {
            if (!hooked) {
                hooked = true;
                deleteUnfinishedOnExit();
            }
            if (stopping) {
                throw new IOException("interrupted");
            }
            // A copy is the only way in which Java can pass on an ACL.
            if (Files.isReadable(target)) {
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            } else {
                Files.createFile(draft);
            }
            UNFINISHED.add(draft);
            return Files.newOutputStream(draft, StandardOpenOption.TRUNCATE_EXISTING, LinkOption.NOFOLLOW_LINKS);
        }
    }

    private static void deleteUnfinishedOnExit() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(AtomicFileWriter::deleteUnfinished));
        } catch (IllegalStateException alreadyExiting) {
            // The caller is itself a shutdown hook, which the JVM lets finish.
        }
    }

    private static void deleteUnfinished() {
        synchronized (UNFINISHED) {
            stopping = true;
            for (Path draft : UNFINISHED) {
                try {
                    Files.deleteIfExists(draft);
                } catch (IOException e) {
                    // There is nobody left to tell.
                }
            }
        }
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
        view.setPermissions(old.permissions());
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException notPermitted) {
            // Only root may give a file away; anyone else keeps it, as after any editor's save.
        }
    }

    /** Returns the stream for the new content. */
    public OutputStream stream() {
        return stream;
    }

    /** Puts the new content in place. */
    public void commit() throws IOException {
        stream.close();
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Discards the new content, unless it has been committed. */
    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
                synchronized (UNFINISHED) {
                    UNFINISHED.remove(draft);
                }
            }
        }
    }
}

package org.dprom.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A file on this machine. */
record LocalSource(Path path) implements Source {
    @Override
    public String name() {
        return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(path);
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(path);
    }

    @Override
    public Source sibling(String other) {
        try {
            return new LocalSource(path.resolveSibling(other).normalize());
        } catch (InvalidPathException e) {
            throw new InputException(name() + ": '" + other + "' is not a valid path: " + e.getReason() + ".", e);
        }
    }
}

package org.dprom.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A file to read, on whatever file system it lies. */
public interface Source {
    /** The path as messages show it. */
    String name();

    InputStream open() throws IOException;

    /** The file at a path that is absolute, or relative to this file's folder. */
    Source sibling(String path);

    default boolean isFolder() {
        return false;
    }

    /** The numeric columns of this Parquet file or folder. Only the command line's sources can read one. */
    default Table parquetTable() {
        throw new InputException(name() + ": Parquet cannot be read here. Save the table as CSV.");
    }

    static Source of(Path path) {
        return new LocalSource(path);
    }
}

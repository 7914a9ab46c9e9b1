package org.dprom.core.fingerprint;

/** A value that enters the fingerprints of stored results. */
public interface Fingerprinted {
    /**
     * A text that tells apart any two values that give different results. Stored results hold its digest, so it never
     * changes for a value that a release could make, whatever becomes of the class. See {@link Form}.
     */
    String form();
}

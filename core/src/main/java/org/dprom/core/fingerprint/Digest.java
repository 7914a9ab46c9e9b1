package org.dprom.core.fingerprint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A fingerprint of nested values. The order of a map's keys does not matter. */
public final class Digest {
    private static final int BYTES_KEPT = 16;

    private final MessageDigest sha;

    private Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }

    /** Refuses a value that has no {@link Form}. */
    public static String of(Object... values) {
        Digest digest = new Digest();
        digest.add(List.of(values));
        return HexFormat.of().formatHex(digest.sha.digest(), 0, BYTES_KEPT);
    }

    private void add(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, entry) -> sorted.put(Form.of(key), entry));
            add("map " + sorted.size());
            sorted.forEach((key, entry) -> add(List.of(key, entry)));
        } else if (value instanceof List<?> list) {
            add(new int[] {list.size()});
            list.forEach(this::add);
        } else if (value instanceof Object[] array) {
            add(List.of(array));
        } else if (value instanceof double[] numbers) {
            ByteBuffer bytes = tagged('d', numbers.length * Double.BYTES);
            bytes.asDoubleBuffer().put(numbers);
            sha.update(bytes.rewind());
        } else if (value instanceof int[] numbers) {
            ByteBuffer bytes = tagged('i', numbers.length * Integer.BYTES);
            bytes.asIntBuffer().put(numbers);
            sha.update(bytes.rewind());
        } else if (value instanceof Double number) {
            // Double.toString differs between JDKs.
            add(new double[] {number});
        } else {
            byte[] text = Form.of(value).getBytes(StandardCharsets.UTF_8);
            sha.update(tagged('t', text.length).put(text).rewind());
        }
    }

    private static ByteBuffer tagged(char kind, int length) {
        return ByteBuffer.allocate(Character.BYTES + Integer.BYTES + length)
                .putChar(kind)
                .putInt(length);
    }
}

package org.dprom.core.fingerprint;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Writes a {@link Fingerprinted#form} as {@code Name[key=value, ...]}. Names and keys are part of the stored format, and
 * do not follow the renaming of a class or a field. A key that is new to a form goes last, by {@link #withUnless}.
 */
public final class Form {
    private final StringJoiner fields;

    private Form(String name) {
        fields = new StringJoiner(", ", name + "[", "]");
    }

    public static Form named(String name) {
        return new Form(name);
    }

    public Form with(String key, Object value) {
        fields.add(key + "=" + of(value));
        return this;
    }

    /** Adds the key only if its value differs from the one that stands for a study without it. */
    public Form withUnless(String key, Object value, Object absent) {
        return of(value).equals(of(absent)) ? this : with(key, value);
    }

    public String text() {
        return fields.toString();
    }

    /**
     * The form of a {@link Fingerprinted}, a text, a number or a flag, or of a list or an array of them.
     *
     * @throws IllegalArgumentException for any other type, whose own text could change with the code
     */
    public static String of(Object value) {
        if (value instanceof Fingerprinted formed) {
            return formed.form();
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Form::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Object[] array) {
            return of(List.of(array));
        }
        if (value instanceof double[] numbers) {
            return Arrays.toString(numbers);
        }
        if (value instanceof String
                || value instanceof Boolean
                || value instanceof Integer
                || value instanceof Long
                || value instanceof Double) {
            return value.toString();
        }
        throw new IllegalArgumentException(
                value.getClass().getName() + " has no form for a fingerprint. Let it implement Fingerprinted.");
    }
}

package org.dprom.jobs.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Deserialises a file that others may have written: only dprom's own classes, exactly as they are now, and plain values. */
final class CheckpointStream extends ObjectInputStream {
    private static final Pattern OWN = Pattern.compile("org\\.dprom\\.(core|jobs)\\..+");

    /** With the superclasses, serial forms and array elements by which these are written. */
    private static final Pattern PLAIN = Pattern.compile(
            "java\\.lang\\.(Object|String|Enum|Number|Boolean|Character|Byte|Short|Integer|Long|Float|Double)"
                    + "|java\\.util\\.(ArrayList|(Hash|LinkedHash|Tree|Enum)(Map|Set)|EnumSet\\$SerializationProxy"
                    + "|RegularEnumSet|Map\\$Entry|Arrays\\$ArrayList|CollSer|ImmutableCollections\\$(List|Set|Map)(1|12|N)"
                    + "|Collections\\$(Empty|Singleton|Unmodifiable)(Collection|List|RandomAccessList|Set|Map))");

    private static final int MAX_DEPTH = 64;

    /** A hash table is longer than its entries need. */
    private static final int SPARE_LENGTH = 64;

    private final long maxArrayLength;
    private String refusal = "";

    private CheckpointStream(byte[] bytes) throws IOException {
        super(new ByteArrayInputStream(bytes));
        maxArrayLength = (long) bytes.length + SPARE_LENGTH;
        setObjectInputFilter(this::judge);
    }

    /** The value in the bytes. Whatever is wrong with them is an IOException that says what. */
    static Object valueOf(byte[] bytes) throws IOException {
        try (CheckpointStream in = new CheckpointStream(bytes)) {
            return in.value();
        }
    }

    private Object value() throws IOException {
        try {
            Object value = readObject();
            if (value == null) {
                throw new IOException("it holds no value");
            }
            return value;
        } catch (ClassNotFoundException e) {
            throw new IOException("it holds the unknown class " + e.getMessage(), e);
        } catch (InvalidClassException e) {
            throw refusal.isEmpty() ? e : new IOException(refusal, e);
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(e);
        }
    }

    private ObjectInputFilter.Status judge(ObjectInputFilter.FilterInfo next) {
        Class<?> type = next.serialClass();
        while (type != null && type.isArray()) {
            type = type.getComponentType();
        }
        if (type != null
                && !type.isPrimitive()
                && !isOwn(type)
                && !PLAIN.matcher(type.getName()).matches()) {
            refusal = "it holds the foreign class " + type.getName();
        } else if (next.depth() > MAX_DEPTH || next.arrayLength() > maxArrayLength) {
            refusal = "its value is too deep or too long";
        }
        return refusal.isEmpty() ? ObjectInputFilter.Status.ALLOWED : ObjectInputFilter.Status.REJECTED;
    }

    /** Java itself would fill a field that the file lacks with null or zero. */
    @Override
    protected Class<?> resolveClass(ObjectStreamClass stored) throws IOException, ClassNotFoundException {
        Class<?> type = super.resolveClass(stored);
        if (isOwn(type) && !fields(stored).equals(fields(ObjectStreamClass.lookupAny(type)))) {
            throw new InvalidClassException(type.getName() + " had other fields when it was written");
        }
        return type;
    }

    private static boolean isOwn(Class<?> type) {
        return OWN.matcher(type.getName()).matches();
    }

    private static List<String> fields(ObjectStreamClass type) {
        return Arrays.stream(type.getFields())
                .map(field -> field.getName() + " " + field.getTypeCode() + field.getTypeString())
                .toList();
    }
}

package org.dprom.core.input;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One value of a study file: a map, a list or a scalar. It knows its file, line and key path, so that every
 * complaint about it can name them. A key whose value is null counts as absent.
 */
public final class Setting {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
    private static final int LONGEST_QUOTED = 80;
    private static final double LARGEST_EXACT_INTEGER = 0x1p53;

    private final Node node;
    private final String path;
    private final Source source;

    Setting(Node node, String path, Source source) {
        this.node = node;
        this.path = path;
        this.source = source;
    }

    /** Parses YAML or JSON text whose paths are relative to the working folder. */
    public static Setting parse(String text) {
        return parse(text, Source.of(Path.of("study.yaml")), List.of());
    }

    /** Parses the text of a file, then applies overrides of the form {@code PATH=VALUE}. */
    public static Setting parse(String text, Source source, List<String> overrides) {
        Node root = YamlParser.parseFile(text, source.name());
        for (String override : overrides) {
            root = Overrides.apply(root, override);
        }
        return new Setting(root, "", source);
    }

    public boolean isMap() {
        return node instanceof Node.Mapping;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isNumber() {
        return node instanceof Node.Scalar scalar
                && NUMBER.matcher(scalar.text().strip()).matches();
    }

    /** Refuses any key of this map but those given. */
    public Setting allow(String... keys) {
        return allow(List.of(keys));
    }

    public Setting allow(Collection<String> keys) {
        entries().forEach((key, value) -> {
            if (!keys.contains(key)) {
                String advice = key.contains(":") ? "Put a space after the colon." : Names.suggest(key, keys);
                throw value.error("unknown key '" + key + "'. " + advice);
            }
        });
        return this;
    }

    public boolean has(String key) {
        return find(key).isPresent();
    }

    public Setting get(String key) {
        return find(key).orElseThrow(() -> error("the key '" + key + "' is missing. Add it."));
    }

    public Optional<Setting> find(String key) {
        return Optional.ofNullable(mapping().entries().get(key)).map(value -> child(key, value));
    }

    /** The map under a key, or an empty one if the key is absent. */
    public Setting section(String key) {
        return find(key).orElseGet(() -> child(key, new Node.Mapping(node.origin(), Map.of())));
    }

    /** The entries of this map, in the file's order. */
    public Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        mapping().entries().forEach((key, value) -> entries.put(key, child(key, value)));
        return Collections.unmodifiableMap(entries);
    }

    public List<Setting> items() {
        if (!(node instanceof Node.Sequence sequence)) {
            throw expected("a list, such as [a, b] or lines that start with '- '");
        }
        List<Setting> items = new ArrayList<>();
        for (Node item : sequence.items()) {
            items.add(new Setting(item, path + "[" + items.size() + "]", source));
        }
        return Collections.unmodifiableList(items);
    }

    public String text() {
        if (node instanceof Node.Scalar scalar) {
            return scalar.text();
        }
        throw expected("a single value");
    }

    /** The one of the choices that this value names, without regard to case. */
    public String choice(Collection<String> choices) {
        String given = text().strip();
        return choices.stream()
                .filter(given::equals)
                .findFirst()
                .or(() -> choices.stream().filter(given::equalsIgnoreCase).findFirst())
                .orElseThrow(() -> error(shown() + " is not known here. " + Names.suggest(given, choices)));
    }

    public boolean flag() {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw expected("true or false");
        };
    }

    /** A finite number. */
    public double number() {
        if (!isNumber()) {
            boolean comma = node instanceof Node.Scalar scalar
                    && DECIMAL_COMMA.matcher(scalar.text()).matches();
            throw expected(comma ? "a number with a decimal point and no comma" : "a number, such as 0.5 or 70e9");
        }
        double value = Double.parseDouble(text());
        if (!Double.isFinite(value)) {
            throw expected("a number below 1e308");
        }
        return value;
    }

    public double positive() {
        double value = number();
        if (value <= 0) {
            throw expected("a number above 0");
        }
        return value;
    }

    public int integer(int min, int max) {
        return (int) longInteger(min, max);
    }

    public long longInteger(long min, long max) {
        number();
        try {
            long value = new BigDecimal(text().strip()).longValueExact();
            if (value >= min && value <= max) {
                return value;
            }
        } catch (ArithmeticException | NumberFormatException e) {
            throw notWhole(min, max);
        }
        throw notWhole(min, max);
    }

    private InputException notWhole(long min, long max) {
        return expected("a whole number from " + min + " to " + max);
    }

    public double[] numbers() {
        return items().stream().mapToDouble(Setting::number).toArray();
    }

    public double[] numbers(int count) {
        if (!isList() || items().size() != count) {
            throw expected("a list of " + count + " numbers");
        }
        return numbers();
    }

    /** The file that this value names, relative to the study. */
    public Source file() {
        return source.sibling(text());
    }

    /** This value as maps, lists, strings, booleans and numbers. */
    public Object plain() {
        if (isMap()) {
            Map<String, Object> map = new LinkedHashMap<>();
            entries().forEach((key, value) -> map.put(key, value.plain()));
            return map;
        }
        if (isList()) {
            return items().stream().map(Setting::plain).toList();
        }
        if (!isNumber() || !Double.isFinite(Double.parseDouble(text()))) {
            return text().equals("true") || text().equals("false") ? (Object) flag() : text();
        }
        double value = number();
        return value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT_INTEGER ? (Object) (long) value : value;
    }

    /** The entries of the map under a key, if there is one. More than {@code max} are refused. */
    public Map<String, Setting> entriesUnder(String key, int max) {
        Map<String, Setting> entries = find(key).map(Setting::entries).orElse(Map.of());
        if (entries.size() > max) {
            throw get(key).error("there are " + entries.size() + " entries, and the limit is " + max
                    + ". Remove some, or split the study.");
        }
        return entries;
    }

    /** The file, line and key path. */
    public String where() {
        return path.isEmpty() ? node.origin() : node.origin() + ": " + path;
    }

    public InputException error(String whatAndRemedy) {
        return new InputException(where() + ": " + whatAndRemedy);
    }

    private InputException expected(String what) {
        return error("expected " + what + ", but found " + shown() + ".");
    }

    private String shown() {
        if (node instanceof Node.Scalar scalar) {
            String text = scalar.text();
            return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
        }
        return isList() ? "a list of " + items().size() : "a map";
    }

    private Node.Mapping mapping() {
        if (node instanceof Node.Mapping mapping) {
            return mapping;
        }
        throw expected("keys with values, such as {key: value}");
    }

    private Setting child(String key, Node value) {
        return new Setting(value, path.isEmpty() ? key : path + "." + key, source);
    }
}

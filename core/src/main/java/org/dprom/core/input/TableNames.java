package org.dprom.core.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Matches column names as people type them ("Wall Angle [deg]") to the names that a caller expects. */
final class TableNames {
    private static final Pattern UNIT = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]\\s*$");
    private static final Pattern UNIT_AND_SPACING = Pattern.compile(UNIT.pattern() + "|[\\s_-]");

    private TableNames() {}

    /** The given names, each replaced by the one expected name that it stands for, if there is one. */
    static List<String> resolve(List<String> given, Collection<String> expected) {
        return given.stream().map(name -> resolve(name, given, expected)).toList();
    }

    private static String resolve(String name, List<String> given, Collection<String> expected) {
        if (expected.contains(name)) {
            return name;
        }
        String key = key(name);
        List<String> matches = expected.stream()
                .filter(candidate -> key(candidate).equals(key) && !given.contains(candidate))
                .toList();
        return matches.size() == 1 ? matches.get(0) : name;
    }

    /** Each column's unit: the one in brackets after its name, or else its cell in a row of units, or else none. */
    static List<String> units(List<String> names, List<String> unitRow) {
        return IntStream.range(0, names.size())
                .mapToObj(column -> {
                    String cell = column < unitRow.size() ? unitRow.get(column) : "";
                    return bracketed(names.get(column))
                            .or(() -> bracketed(cell))
                            .orElse(cell);
                })
                .map(unit -> plain(unit).strip())
                .toList();
    }

    private static Optional<String> bracketed(String text) {
        return UNIT.matcher(text).results().map(match -> match.group(1)).findFirst();
    }

    private static String key(String name) {
        return UNIT_AND_SPACING.matcher(plain(name)).replaceAll("");
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }
}

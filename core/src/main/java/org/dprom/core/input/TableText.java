package org.dprom.core.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table saved as text, with whatever separator, title, comments and row of units it has. */
final class TableText {
    private static final int HEADER_SEARCH_LINES = 200;
    private static final int MAX_LINE_LENGTH = 100_000;
    private static final long MAX_CELLS = 50_000_000;

    /** A spreadsheet's error value (#N/A, #DIV/0!, #NAME?, ####) begins like a comment, but is a cell. */
    private static final Pattern COMMENT =
            Pattern.compile("\\s*(?:%|```|#(?!N/[AV]|[A-Z/0]+[!?]|#{3,}\\s*(?:[,;\\t]|$)))");

    private static final Pattern UNIT =
            Pattern.compile("|-|[(\\[]\\D*[)\\]]|[mcnu\u00b5\u03bc]?m|microns?|in|deg(?:rees?)?|m?rad|\u00b0|%");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?(?:totals?|sum|mean|average):?");

    private final String file;
    private final BufferedReader reader;
    private final List<String> top = new ArrayList<>();
    private final char[] buffer = new char[8192];
    private int buffered;
    private int position;
    private boolean afterReturn;
    private int line;

    private TableText(String file, BufferedReader reader) {
        this.file = file;
        this.reader = reader;
    }

    static Table read(Source source, Collection<String> expected) {
        try (BufferedReader reader = TextFiles.reader(source)) {
            TableText text = new TableText(source.name(), reader);
            return text.rowsBelow(text.header(expected));
        } catch (IOException e) {
            throw TextFiles.unreadable(source, e);
        }
    }

    private TableHeader header(Collection<String> expected) throws IOException {
        String text;
        while (top.size() < HEADER_SEARCH_LINES && (text = readLine()) != null) {
            top.add(text);
        }
        if (top.stream().allMatch(String::isBlank)) {
            throw new InputException(file + ": the file is empty. It needs a header and rows of numbers.");
        }
        return TableHeader.find(top, expected)
                .orElseThrow(() -> new InputException(file + ": no line names a known column. Put a header above the"
                        + " numbers, with names from: " + String.join(", ", expected) + "."));
    }

    private Table rowsBelow(TableHeader header) throws IOException {
        List<TableColumn> columns =
                header.names().stream().map(name -> new TableColumn(file, name)).toList();
        IntStream.Builder lines = IntStream.builder();
        List<String> unitRow = List.of();
        long rows = 0;
        line = header.line();
        for (String text = nextLine(); text != null; text = nextLine()) {
            int start = line;
            List<String> cells = COMMENT.matcher(text).lookingAt() ? List.of() : cells(text, header.separator());
            if (cells.stream().allMatch(String::isEmpty)) {
                continue;
            }
            if (rows == 0 && isUnits(cells)) {
                unitRow = cells;
                continue;
            }
            requireData(cells, columns.size());
            if (++rows * columns.size() > MAX_CELLS) {
                throw error("the table has more than " + MAX_CELLS + " cells. Remove columns or rows.");
            }
            for (int c = 0; c < columns.size(); c++) {
                columns.get(c).add(c < cells.size() ? cells.get(c) : "", start);
            }
            lines.add(start);
        }
        return table(header, unitRow, columns, lines.build().toArray());
    }

    private Table table(TableHeader header, List<String> unitRow, List<TableColumn> columns, int[] lines) {
        List<TableColumn> known = header.known().stream().map(columns::get).toList();
        boolean semicolons = header.separator() == TableSeparator.SEMICOLON;
        List<Supplier<double[]>> contents = new ArrayList<>();
        for (TableColumn column : columns) {
            contents.add(() -> column.numbers(known, semicolons));
        }
        List<String> units = TableNames.units(header.names(), unitRow);
        return new Table(file, header.names(), units, contents, lines.length, row -> "line " + lines[row]);
    }

    private List<String> cells(String first, TableSeparator separator) throws IOException {
        int start = line;
        String record = first;
        while (separator.continues(record)) {
            String more = nextLine();
            if (more == null || record.length() > MAX_LINE_LENGTH) {
                line = start;
                throw error("a quotation mark is never closed. Close or remove it.");
            }
            record = record + "\n" + more;
        }
        return separator.split(record);
    }

    /** A lone dash is more likely a missing value than a unit. */
    private static boolean isUnits(List<String> cells) {
        return !cells.equals(List.of("-"))
                && cells.stream().allMatch(cell -> UNIT.matcher(cell).matches());
    }

    private void requireData(List<String> cells, int width) {
        if (SUMMARY.matcher(cells.get(0)).matches()) {
            throw error("the row '" + cells.get(0) + "' looks like a summary of the others. Remove it.");
        }
        if (cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw error("the row has " + cells.size() + " cells, but the header names " + width
                    + ". Name every column; if the numbers have decimal commas, separate cells with semicolons.");
        }
    }

    private @Nullable String nextLine() throws IOException {
        String text = line < top.size() ? top.get(line) : readLine();
        line++;
        return text;
    }

    /** Like {@link BufferedReader#readLine}, but a file without line ends cannot fill the memory. */
    private @Nullable String readLine() throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.length() <= MAX_LINE_LENGTH) {
            if (position >= buffered) {
                buffered = reader.read(buffer);
                position = 0;
                if (buffered < 0) {
                    return text.isEmpty() ? null : text.toString();
                }
            }
            char c = buffer[position++];
            boolean secondHalf = afterReturn && c == '\n';
            afterReturn = c == '\r';
            if (c != '\r' && c != '\n') {
                text.append(c);
            } else if (!secondHalf) {
                return text.toString();
            }
        }
        line = Math.max(line, top.size()) + 1;
        throw error("the line is longer than " + MAX_LINE_LENGTH + " characters. Save the table as CSV.");
    }

    private InputException error(String problem) {
        return new InputException(file + ", line " + line + ": " + problem);
    }
}

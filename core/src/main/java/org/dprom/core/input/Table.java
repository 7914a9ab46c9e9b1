package org.dprom.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Named columns of numbers, from a CSV or Parquet file. A column is judged only when it is asked for, so a table may
 * carry remarks and other columns that nobody reads.
 */
public final class Table {
    private final String name;
    private final List<String> columns;
    private final List<String> units;
    private final List<Supplier<double[]>> contents;
    private final int rows;
    private final IntFunction<String> place;

    Table(
            String name,
            List<String> columns,
            List<String> units,
            List<Supplier<double[]>> contents,
            int rows,
            IntFunction<String> place) {
        this.name = name;
        this.columns = List.copyOf(columns);
        this.units = List.copyOf(units);
        this.contents = List.copyOf(contents);
        this.rows = rows;
        this.place = place;
    }

    /**
     * Reads a table that has at least one row.
     *
     * @param expectedColumns the names that the caller knows. They locate the header below any title, and a column
     *     that differs from one only in letter case, spacing or a unit in brackets takes its name. Not all of them
     *     need be present.
     */
    public static Table read(Source source, Collection<String> expectedColumns) {
        Table table = source.isFolder() || isParquet(source)
                ? source.parquetTable()
                : TableText.read(source, expectedColumns);
        if (table.rows == 0) {
            throw new InputException(source.name() + ": the table has no rows of data. Add some below the header.");
        }
        List<String> names = TableNames.resolve(table.columns, expectedColumns);
        return new Table(table.name, names, table.units, table.contents, table.rows, table.place);
    }

    /** A table of equally long columns, in the map's order. NaN stands for a missing value. */
    public static Table of(String name, Map<String, double[]> columns) {
        int rows = columns.values().stream().mapToInt(c -> c.length).max().orElse(0);
        List<Supplier<double[]>> contents = new ArrayList<>();
        for (double[] column : columns.values()) {
            if (column.length != rows) {
                throw new IllegalArgumentException("The columns of " + name + " differ in length");
            }
            contents.add(column::clone);
        }
        List<String> names = new ArrayList<>(columns.keySet());
        return new Table(name, names, TableNames.units(names, List.of()), contents, rows, row -> "row " + (row + 1));
    }

    public int rows() {
        return rows;
    }

    public List<String> columns() {
        return columns;
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    /** The unit that the table states for a column that it has, in lower case; empty if it states none. */
    public String unit(String column) {
        return units.get(columns.indexOf(column));
    }

    /** A copy of a column. It is refused unless it occurs once and has a finite number in every row. */
    public double[] numbers(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new InputException(name + ": there is no column '" + column + "'. The columns are: "
                    + String.join(", ", columns) + ". Add it, or rename one.");
        }
        if (index != columns.lastIndexOf(column)) {
            throw new InputException(name + ": columns " + (index + 1) + " and " + (columns.lastIndexOf(column) + 1)
                    + " both stand for '" + column + "'. Remove or rename one.");
        }
        double[] values = contents.get(index).get();
        for (int row = 0; row < rows; row++) {
            if (!Double.isFinite(values[row])) {
                throw new InputException(
                        where(row) + ": column '" + column + "' has no finite number. Fill it in, or remove the row.");
            }
        }
        return values;
    }

    /** The file and line of a row (from 0), to begin a message with. */
    public String where(int row) {
        return name + ", " + place.apply(row);
    }

    private static boolean isParquet(Source source) {
        String start;
        try (InputStream bytes = source.open()) {
            start = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw TextFiles.unreadable(source, e);
        }
        if (start.equals("PK\u0003\u0004") || start.equals("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(source.name() + ": this is a workbook or an archive. Save the sheet as CSV.");
        }
        return start.equals("PAR1");
    }
}

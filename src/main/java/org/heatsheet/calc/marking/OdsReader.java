package org.heatsheet.calc.marking;

import java.util.Arrays;
import org.heatsheet.cells.Cell;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the values and the names of OpenDocument's content.xml, or of a flat file. */
final class OdsReader extends DefaultHandler {
    private static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static final String DRAWING = "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final int MOST_SPACES = 100;

    private final SavedBook book;
    /** How deep it is inside a comment or a drawing, whose texts and tables are not the sheet's. */
    private int skipped;
    /** Null between sheets. */
    private String sheet;

    private int row;
    private int rowRepeats;
    /** Null while the row is empty. */
    private Cell[] cells;

    private int column;
    private int cellRepeats;
    /** Null if the cell's value is its text. */
    private Cell value;

    private final StringBuilder text = new StringBuilder();
    private int paragraphs;
    private boolean inParagraph;

    OdsReader(SavedBook book) {
        this.book = book;
    }

    @Override
    public void startElement(String space, String name, String prefixed, Attributes attributes) {
        if (skipped > 0 || DRAWING.equals(space) || "annotation".equals(name)) {
            skipped++;
        } else if (TABLE.equals(space)) {
            startInTable(name, attributes);
        } else if (TEXT.equals(space)) {
            startInText(name, attributes);
        }
    }

    private void startInTable(String name, Attributes attributes) {
        if ("table".equals(name)) {
            sheet = attributes.getValue(TABLE, "name");
            row = 0;
        } else if ("table-row".equals(name)) {
            rowRepeats = count(attributes.getValue(TABLE, "number-rows-repeated"), SavedBook.MOST_ROWS);
            cells = null;
            column = 0;
        } else if (name.endsWith("table-cell")) {
            cellRepeats = count(attributes.getValue(TABLE, "number-columns-repeated"), SavedBook.MOST_COLUMNS);
            value = value(attributes);
            text.setLength(0);
            paragraphs = 0;
        } else if (name.startsWith("named-") && sheet == null && attributes.getValue(TABLE, "name") != null) {
            // The names inside a sheet are those of a copy of it.
            book.name(attributes.getValue(TABLE, "name"), attributes.getValue(TABLE, "cell-range-address"));
        }
    }

    private void startInText(String name, Attributes attributes) {
        if ("p".equals(name)) {
            text.append(paragraphs++ > 0 ? "\n" : "");
            inParagraph = true;
        } else if ("s".equals(name) || "tab".equals(name) || "line-break".equals(name)) {
            for (int i = count(attributes.getValue(TEXT, "c"), MOST_SPACES); i > 0; i--) {
                text.append(' ');
            }
        }
    }

    private static Cell value(Attributes attributes) {
        if ("error".equals(attributes.getValue(CALC, "value-type"))) {
            return SavedBook.ERROR;
        }
        String number = attributes.getValue(OFFICE, "value");
        if (number != null) {
            return Cell.of(Double.parseDouble(number));
        }
        String words = attributes.getValue(OFFICE, "string-value");
        return words == null ? null : Cell.of(words);
    }

    private static int count(String attribute, int most) {
        return attribute == null ? 1 : Math.max(1, Math.min(most, Integer.parseInt(attribute)));
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (inParagraph && skipped == 0) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String space, String name, String prefixed) {
        if (skipped > 0) {
            skipped--;
        } else if ("p".equals(name)) {
            inParagraph = false;
        } else if ("table-cell".equals(name) || "covered-table-cell".equals(name)) {
            endCell();
        } else if ("table-row".equals(name)) {
            for (int i = 0; i < rowRepeats && row < SavedBook.MOST_ROWS; i++, row++) {
                if (cells != null) {
                    book.putRow(sheet, row, cells);
                }
            }
        } else if ("table".equals(name)) {
            sheet = null;
        }
    }

    private void endCell() {
        int end = Math.min(SavedBook.MOST_COLUMNS, column + cellRepeats);
        if (value != null || text.length() > 0) {
            cells = cells == null ? new Cell[SavedBook.MOST_COLUMNS] : cells;
            Arrays.fill(cells, column, end, value == null ? Cell.of(text.toString()) : value);
        }
        column = end;
    }
}

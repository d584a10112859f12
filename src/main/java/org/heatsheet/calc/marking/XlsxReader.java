package org.heatsheet.calc.marking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heatsheet.cells.Cell;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the values and the names of an .xlsx. Its parts have no element in common, so one handler serves them all. */
final class XlsxReader extends DefaultHandler {
    static final String WORKBOOK = "xl/workbook.xml";

    private static final Pattern PLACE = Pattern.compile("([A-Z]{1,3})\\d+");
    /** How the format writes a character that XML forbids. */
    private static final Pattern CONTROL_CHARACTER = Pattern.compile("_x00[01][0-9A-Fa-f]_");

    private final SavedBook book;
    private final Map<String, String> sheetLinks = new LinkedHashMap<>();
    private final Map<String, String> parts = new HashMap<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String sharedPart;
    private boolean reading;
    /** Null for a name that belongs to one sheet. */
    private String definedName;

    private String sheet;
    private int row;
    private int column;
    private Cell[] cells;
    private String type;

    private XlsxReader(SavedBook book) {
        this.book = book;
    }

    /** {@code parser} sends the part of that name through a handler. */
    static void read(SavedBook book, BiConsumer<String, DefaultHandler> parser) {
        XlsxReader reader = new XlsxReader(book);
        parser.accept("xl/_rels/workbook.xml.rels", reader);
        parser.accept(WORKBOOK, reader);
        if (reader.sharedPart != null) {
            parser.accept(reader.sharedPart, reader);
        }
        new LinkedHashMap<>(reader.sheetLinks).forEach((name, link) -> {
            reader.sheet = name;
            reader.row = -1;
            parser.accept(String.valueOf(reader.parts.get(link)), reader);
        });
    }

    @Override
    public void startElement(String space, String name, String prefixed, Attributes attributes) {
        reading = "v".equals(name) || "t".equals(name) || "definedName".equals(name);
        switch (name) {
            case "Relationship":
                link(attributes);
                break;
            case "sheet":
                sheetLinks.put(attributes.getValue("name"), linkOf(attributes));
                break;
            case "definedName":
                definedName = attributes.getValue("localSheetId") == null ? attributes.getValue("name") : null;
                text.setLength(0);
                break;
            case "si":
                text.setLength(0);
                break;
            case "row":
                row = attributes.getValue("r") == null ? row + 1 : Integer.parseInt(attributes.getValue("r")) - 1;
                column = -1;
                cells = null;
                break;
            case "c":
                Matcher place = PLACE.matcher(String.valueOf(attributes.getValue("r")));
                column = place.matches() ? SavedBook.column(place.group(1)) : column + 1;
                type = attributes.getValue("t");
                text.setLength(0);
                break;
            default:
                break;
        }
    }

    private void link(Attributes relationship) {
        String target = relationship.getValue("Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        parts.put(relationship.getValue("Id"), part);
        if (relationship.getValue("Type").endsWith("/sharedStrings")) {
            sharedPart = part;
        }
    }

    /** The strict and the transitional format differ in its namespace. */
    private static String linkOf(Attributes attributes) {
        for (int i = 0; i < attributes.getLength(); i++) {
            if ("id".equals(attributes.getLocalName(i))) {
                return attributes.getValue(i);
            }
        }
        return "";
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (reading) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String space, String name, String prefixed) {
        reading = false;
        if ("si".equals(name)) {
            sharedTexts.add(words());
        } else if ("definedName".equals(name) && definedName != null) {
            book.name(definedName, text.toString());
        } else if ("c".equals(name) && text.length() > 0 && column < SavedBook.MOST_COLUMNS) {
            cells = cells == null ? new Cell[SavedBook.MOST_COLUMNS] : cells;
            cells[column] = value();
        } else if ("row".equals(name) && cells != null && row < SavedBook.MOST_ROWS) {
            book.putRow(sheet, row, cells);
        }
    }

    private Cell value() {
        switch (type == null ? "n" : type) {
            case "n":
                return Cell.of(Double.parseDouble(text.toString()));
            case "s":
                return Cell.of(sharedTexts.get(Integer.parseInt(text.toString().trim())));
            case "e":
                return SavedBook.ERROR;
            default:
                return Cell.of(words());
        }
    }

    private String words() {
        return CONTROL_CHARACTER.matcher(text).replaceAll(" ");
    }
}

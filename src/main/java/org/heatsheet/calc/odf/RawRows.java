package org.heatsheet.calc.odf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Takes the rows that need no edit out of a content.xml before it is parsed, and puts them back afterwards. An empty row
 * that is repeated as often stands in for each stretch. Calc never writes a bare "&lt;" inside a text or a value, so its
 * tags can be found without a parser. Bytes are held as Latin-1, which keeps them as they are.
 */
final class RawRows {
    private static final String ROW = "<table:table-row";
    private static final String ROW_END = "</table:table-row>";
    private static final String SHEET = "<table:table ";
    private static final String REPEATED = "table:number-rows-repeated=\"";
    private static final String MARK = "table:style-name=\"HeatSheetRawRows";

    private static final int PIECE = 1 << 16;

    private final String xml;
    private final List<int[]> stretches = new ArrayList<>();
    private final StringBuilder rest = new StringBuilder();
    private int copied;

    /** {@code edited} gives the rows of a sheet that must stay. */
    RawRows(ByteArrayOutputStream content, IntFunction<BitSet> edited) throws IOException {
        xml = content.toString(ISO_8859_1.name());
        // A strict file has its conditional formats in the cells' styles, all of which must then be seen.
        int start = xml.lastIndexOf("xmlns:calcext", xml.indexOf("<office:body")) < 0 ? -1 : xml.indexOf(SHEET);
        for (int sheet = 0; start >= 0; sheet++) {
            int next = xml.indexOf(SHEET, start + 1);
            int end = xml.indexOf("</table:table>", start);
            if (next >= 0 && next < end) {
                // A table inside a drawing: from here on the rows cannot be counted so simply.
                break;
            }
            takeOut(start, end, edited.apply(sheet));
            start = next;
        }
        rest.append(xml, copied, xml.length());
    }

    private void takeOut(int sheetStart, int sheetEnd, BitSet edited) {
        int row = 0;
        int from = -1;
        int to = -1;
        int rows = 0;
        for (int at = nextRow(sheetStart); at >= 0 && at < sheetEnd; ) {
            int tagEnd = xml.indexOf('>', at) + 1;
            int end = xml.charAt(tagEnd - 2) == '/' ? tagEnd : xml.indexOf(ROW_END, tagEnd) + ROW_END.length();
            int repeats = repeats(xml.substring(at, tagEnd));
            int nextEdited = edited.nextSetBit(row);
            if (nextEdited < 0 || nextEdited >= row + repeats) {
                if (at != to) {
                    replace(from, to, rows);
                    from = at;
                    rows = 0;
                }
                to = end;
                rows += repeats;
            }
            row += repeats;
            at = nextRow(end);
        }
        replace(from, to, rows);
    }

    /** Not a group of rows. */
    private int nextRow(int from) {
        int at = xml.indexOf(ROW, from);
        return at < 0 || " >/".indexOf(xml.charAt(at + ROW.length())) >= 0 ? at : nextRow(at + 1);
    }

    private static int repeats(String tag) {
        int value = tag.indexOf(REPEATED) + REPEATED.length();
        return value < REPEATED.length() ? 1 : Integer.parseInt(tag.substring(value, tag.indexOf('"', value)));
    }

    private void replace(int from, int to, int rows) {
        if (rows > 0) {
            rest.append(xml, copied, from)
                    .append(ROW + " " + MARK + stretches.size() + "\" " + REPEATED + rows + "\"/>");
            stretches.add(new int[] {from, to});
            copied = to;
        }
    }

    InputStream rest() {
        return new ByteArrayInputStream(rest.toString().getBytes(ISO_8859_1));
    }

    /** Writes the edited rest with the rows back in their places. */
    void restore(byte[] editedRest, OutputStream out) throws IOException {
        String edited = new String(editedRest, ISO_8859_1);
        int written = 0;
        for (int i = 0; i < stretches.size(); i++) {
            int start = edited.indexOf(ROW + " " + MARK + i + "\"", written);
            out.write(editedRest, written, start - written);
            for (int at = stretches.get(i)[0]; at < stretches.get(i)[1]; at += PIECE) {
                out.write(xml.substring(at, Math.min(at + PIECE, stretches.get(i)[1]))
                        .getBytes(ISO_8859_1));
            }
            written = edited.indexOf("/>", start) + 2;
        }
        out.write(editedRest, written, editedRest.length - written);
    }
}

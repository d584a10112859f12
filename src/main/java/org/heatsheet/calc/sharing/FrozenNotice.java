package org.heatsheet.calc.sharing;

import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heatsheet.calc.odf.OdfFilter;
import org.heatsheet.calc.odf.OdfWriter;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CellPosition;
import org.heatsheet.calc.office.CellSet;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * What a frozen copy tells its reader, by plain formulas and conditional formats: that the values are frozen, and which
 * inputs have been changed since.
 */
public final class FrozenNotice {
    /** Each costs the copy three formulas. */
    private static final int MOST_INPUTS = 20_000;

    final NoticePlaces places;
    final InputRecord record;
    final int lastSheet;

    final List<String> sheetNames = new ArrayList<>();
    private final CellSet inputs = new CellSet();

    FrozenNotice(CalcDocument document, Set<CellPosition> frozen, WatchedInputs watched, String warnings) {
        Set<Integer> affected = new HashSet<>();
        frozen.forEach(place -> affected.add(place.sheet));
        watched.all.forEach(input -> affected.add(input.place.sheet));
        places = new NoticePlaces(document, affected, watched);
        List<WatchedInputs.Input> all = new ArrayList<>(watched.all);
        all.removeIf(input -> places.rewrites(input.place));
        List<WatchedInputs.Input> listed = all.subList(0, Math.min(all.size(), MOST_INPUTS));
        listed.forEach(input -> inputs.add(input.place));
        lastSheet = document.sheets.size() - 1;
        for (int sheet = 0; sheet <= lastSheet; sheet++) {
            sheetNames.add(document.sheetName(sheet));
        }
        record = new InputRecord(sheetNames, listed, all.size() - listed.size(), warnings);
    }

    /** Its edit of a part of the file. */
    Optional<OdfFilter> filter(String part) {
        if (part.equals("content.xml")) {
            return Optional.of(new NoticeWriter(this));
        }
        if (part.equals("styles.xml")) {
            return Optional.of(Alarm.styles());
        }
        return part.equals("settings.xml") && !places.oneIsInSight()
                ? Optional.of(openingOnTheRecord())
                : Optional.empty();
    }

    private OdfFilter openingOnTheRecord() {
        return new OdfFilter() {
            private static final String ITEM = "config:config-item";
            private Attributes active;

            @Override
            protected boolean drops(String name, Attributes attributes) {
                boolean isActive = "ActiveTable".equals(attributes.getValue("config:name"));
                active = isActive ? new AttributesImpl(attributes) : active;
                return isActive;
            }

            @Override
            protected void finish(String name) throws SAXException {
                if (active != null && name.equals("config:config-item-map-entry")) {
                    out().start(ITEM, active);
                    out().characters(record.name);
                    out().end(ITEM);
                    active = null;
                }
            }
        };
    }

    /** The conditional formats that turn a sheet's changed inputs red, and its notice with them. */
    void writeAlarms(int sheet, OdfWriter out) throws SAXException {
        List<CellRangeAddress> own = inputs.stretches().stream()
                .filter(range -> range.Sheet == sheet)
                .collect(Collectors.toList());
        if (!own.isEmpty()) {
            Alarm.INPUT.write(out, sheetNames.get(sheet), own, record.isChanged(sheet));
        }
        Optional<CellPosition> notice = places.on(sheet);
        if (notice.isPresent()) {
            List<CellRangeAddress> cell = Collections.singletonList(notice.get().spanning(1, 1));
            Alarm.NOTICE.write(out, sheetNames.get(sheet), cell, record.anyIsChanged());
        }
    }
}

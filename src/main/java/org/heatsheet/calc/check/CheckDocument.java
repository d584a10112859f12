package org.heatsheet.calc.check;

import com.sun.star.awt.PushButtonType;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XListBox;
import com.sun.star.table.CellRangeAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.heatsheet.calc.calls.DocumentSurvey;
import org.heatsheet.calc.calls.Finding;
import org.heatsheet.calc.mend.WorkbookArrays;
import org.heatsheet.calc.office.CalcDocument;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.calc.office.Uno;
import org.heatsheet.calc.ui.DialogTable;
import org.heatsheet.calc.ui.ModalDialog;
import org.heatsheet.text.TextMemory;

/** Check This Document: a dialog that shows the survey's progress, then its findings, and goes to their cells. */
public final class CheckDocument {
    private static final int WIDTH = 440;
    private static final int TABLE_HEIGHT = 104;
    private static final int PERCENT = 100;
    private static final long BETWEEN_REPAINTS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int RANGES_IN_TABLE = 3;
    /** A list box counts its items in a short. */
    private static final int RANGES_IN_LIST = 10_000;

    private final CalcWindow window;
    private final CalcDocument document;
    private final ModalDialog dialog;
    private final XControl verdict;
    private final XControl extent;
    private final XControl progress;
    private final DialogTable table;
    private final XControl message;
    private final XListBox places;
    private final XControl stop;
    private List<Finding> findings = Collections.emptyList();
    private List<CellRangeAddress> ranges = Collections.emptyList();
    private boolean stopping;
    private long nextRepaint = System.nanoTime();

    private CheckDocument(CalcWindow window, CalcDocument document, ModalDialog dialog) {
        this.window = window;
        this.document = document;
        this.dialog = dialog;
        verdict = dialog.addHeadline(MenuTexts.get("check.busy"), 1);
        extent = dialog.addLabel("", 2);
        progress = dialog.add("UnoControlProgressBarModel", ModalDialog.LINE - 2);
        table = new DialogTable(dialog, TABLE_HEIGHT, row -> choose(findings.get(row)));
        table.addColumn("column.kind", 62);
        table.addColumn("column.cells", 100);
        table.addColumn("column.message", 267);
        message = dialog.addText("", 4);
        dialog.addLabel(MenuTexts.get("check.goTo"), 1);
        places = dialog.addList(Collections.singletonList(""), 1, this::goTo);
        dialog.addButton(MenuTexts.get("menu.close"), PushButtonType.OK);
        stop = dialog.addButton(MenuTexts.get("check.stop"), () -> stopping = true);
    }

    public static void run(CalcWindow window) {
        CalcDocument document = window.document();
        // A print preview has no cells to go to.
        window.cursor();
        try (ModalDialog dialog = new ModalDialog(window, MenuTexts.get("check.title"), WIDTH)) {
            dialog.showWhile(new CheckDocument(window, document, dialog)::survey);
        }
    }

    private void survey() {
        Map<String, Finding> byWording = new LinkedHashMap<>();
        // A filled column repeats most messages to the letter, and reading their numbers is the slow part.
        TextMemory<Finding.Kind, Finding> byMessage = new TextMemory<>();
        DocumentSurvey.Listener collector = (kind, text, cells) -> byMessage
                .get(
                        kind,
                        text,
                        message -> byWording
                                .computeIfAbsent(kind + Finding.wording(text), key -> new Finding(kind, text))
                                .widenedTo(text))
                .add(cells);
        for (CellRangeAddress cells : WorkbookArrays.fragile(document)) {
            collector.found(Finding.Kind.ERROR, MenuTexts.get("mend.broken"), cells);
        }
        DocumentSurvey survey = new DocumentSurvey(document, collector, this::goesOn);
        survey.run(window);
        findings = new ArrayList<>(byWording.values());
        findings.sort(Comparator.comparing(finding -> finding.kind));
        table.fill(findings.stream().map(this::line).collect(Collectors.toList()));
        Uno.set(stop.getModel(), "Enabled", false);
        if (!survey.wasStopped()) {
            Uno.set(progress.getModel(), "ProgressValue", PERCENT);
        }
        Uno.set(message.getModel(), "Text", findings.isEmpty() ? "" : MenuTexts.get("check.hint"));
        Uno.set(extent.getModel(), "Label", extent(survey));
        Uno.set(verdict.getModel(), "Label", verdict(survey));
    }

    private boolean goesOn(double done) {
        if (System.nanoTime() - nextRepaint >= 0) {
            Uno.set(progress.getModel(), "ProgressValue", (int) (PERCENT * done));
            boolean closed = !dialog.staysOpen();
            stopping = stopping || closed;
            nextRepaint = System.nanoTime() + BETWEEN_REPAINTS;
        }
        return !stopping;
    }

    private String verdict(DocumentSurvey survey) {
        long notes = count(Finding.Kind.NOTE);
        long warnings = count(Finding.Kind.WARNING);
        String counts = MenuTexts.get(
                "check.counts",
                String.valueOf(count(Finding.Kind.ERROR) + count(Finding.Kind.REFUSAL)),
                String.valueOf(count(Finding.Kind.COVERED)),
                String.valueOf(warnings));
        if (survey.wasStopped()) {
            return MenuTexts.get("check.stopped", counts);
        }
        if (survey.formulas() == 0) {
            return MenuTexts.get("check.noFormulas");
        }
        return findings.size() == notes ? MenuTexts.get("check.clean") : counts;
    }

    private String extent(DocumentSurvey survey) {
        List<String> sentences = new ArrayList<>();
        if (survey.checked() > 0) {
            sentences.add(
                    MenuTexts.get("check.extent", String.valueOf(survey.checked()), String.valueOf(survey.formulas())));
        }
        if (survey.hidden() > 0) {
            sentences.add(MenuTexts.get("check.hiddenFormulas", String.valueOf(survey.hidden())));
        }
        if (count(Finding.Kind.NOTE) > 0) {
            sentences.add(MenuTexts.get("check.notes", String.valueOf(count(Finding.Kind.NOTE))));
        }
        return String.join(" ", sentences);
    }

    private long count(Finding.Kind kind) {
        return findings.stream().filter(finding -> finding.kind == kind).count();
    }

    private String[] line(Finding finding) {
        List<CellRangeAddress> all = finding.ranges();
        StringBuilder cells = new StringBuilder();
        for (int i = 0; i < Math.min(all.size(), RANGES_IN_TABLE); i++) {
            String name = document.nameOf(all.get(i));
            boolean sameSheet = i > 0 && all.get(i - 1).Sheet == all.get(i).Sheet;
            cells.append(i == 0 ? "" : ", ").append(sameSheet ? name.substring(name.lastIndexOf('.') + 1) : name);
        }
        return new String[] {
            MenuTexts.get(kindKey(finding)), cells + (all.size() > RANGES_IN_TABLE ? ", …" : ""), finding.message()
        };
    }

    private static String kindKey(Finding finding) {
        return "kind." + finding.kind.name().toLowerCase(Locale.ROOT);
    }

    private void choose(Finding finding) {
        List<CellRangeAddress> all = finding.ranges();
        ranges = all.subList(0, Math.min(all.size(), RANGES_IN_LIST));
        String covered = finding.kind == Finding.Kind.COVERED ? "\n" + MenuTexts.get("check.covered") : "";
        Uno.set(message.getModel(), "Text", finding.message() + covered);
        Object list = Uno.as(XControl.class, places).getModel();
        Uno.set(list, "StringItemList", ranges.stream().map(this::place).toArray(String[]::new));
        Uno.set(list, "LineCount", (short) Math.min(ranges.size(), ModalDialog.LINES_DROPPED));
        int first = 0;
        while (first < ranges.size() - 1 && document.isHidden(ranges.get(first).Sheet)) {
            first++;
        }
        Uno.set(list, "SelectedItems", new short[] {(short) first});
        goTo(first);
    }

    private String place(CellRangeAddress range) {
        String name = document.nameOf(range);
        return document.isHidden(range.Sheet) ? MenuTexts.get("check.hiddenSheet", name) : name;
    }

    /** Showing a hidden sheet would change the document. */
    private void goTo(int index) {
        if (index >= 0 && index < ranges.size() && !document.isHidden(ranges.get(index).Sheet)) {
            window.goTo(document, ranges.get(index));
        }
    }
}

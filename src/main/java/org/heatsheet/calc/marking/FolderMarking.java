package org.heatsheet.calc.marking;

import com.sun.star.ucb.SimpleFileAccess;
import com.sun.star.ucb.XSimpleFileAccess3;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.heatsheet.calc.office.CalcWindow;
import org.heatsheet.calc.office.MenuTexts;
import org.heatsheet.text.Faults;
import org.heatsheet.text.Refusal;

/** Goes through a folder and those inside it, and gives a line for each file. */
final class FolderMarking {
    /** A download from a course site has a folder for each student. The limit ends a loop of links. */
    private static final int DEEPEST = 4;

    private static final int MOST_FILES = 2000;
    private static final double PERCENT = 100;

    final List<HandedIn> files = new ArrayList<>();
    final VariantSource source;
    final double percent;
    final String path;

    private final CalcWindow window;
    private final String folder;
    private final XSimpleFileAccess3 access;
    private boolean stopped;

    FolderMarking(CalcWindow window, VariantSource source, String folder) {
        this.window = window;
        this.source = source;
        this.folder = folder;
        percent = source.percent();
        path = window.path(folder).replaceFirst("(?<=.)[/\\\\]$", "");
        access = SimpleFileAccess.create(window.context);
    }

    /** {@code goesOn} is told the name in hand and the share that is done. */
    void run(BiPredicate<String, Double> goesOn) {
        list(folder, 0, goesOn);
        if (files.isEmpty() && !stopped) {
            throw MenuTexts.refusal("marking.noFiles", path);
        }
        Collator alphabet = Collator.getInstance();
        files.sort(Comparator.comparing(file -> file.name, alphabet));
        BookFiles reader = new BookFiles(window.context);
        for (int i = 0; i < files.size(); i++) {
            HandedIn file = files.get(i);
            stopped = stopped || !goesOn.test(file.name, (double) i / files.size());
            if (file.remarks.isEmpty()) {
                mark(file, reader);
            }
        }
        files.sort(Comparator.comparing((HandedIn file) -> file.lab, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(file -> file.group, alphabet)
                .thenComparing(file -> file.student, alphabet));
    }

    boolean wasStopped() {
        return stopped;
    }

    private void list(String url, int depth, BiPredicate<String, Double> goesOn) {
        try {
            for (String item : access.getFolderContents(url, true)) {
                HandedIn file = entry(item);
                stopped = stopped || !goesOn.test(file.name, 0.0);
                // Hidden files, and the locks that Calc and Excel keep beside an open one.
                if (stopped || item.matches(".*/(\\.|~\\$|~%24|__MACOSX)[^/]*/?")) {
                    continue;
                }
                if (!isFolder(item)) {
                    files.add(file);
                } else if (depth < DEEPEST) {
                    list(item, depth + 1, goesOn);
                } else {
                    leave(item, "marking.tooDeep");
                }
                if (files.size() > MOST_FILES) {
                    throw MenuTexts.refusal("marking.tooMany", path, String.valueOf(MOST_FILES));
                }
            }
        } catch (com.sun.star.uno.Exception | com.sun.star.uno.RuntimeException failure) {
            leave(url, "marking.noAccess");
        }
    }

    private boolean isFolder(String url) {
        try {
            return access.isFolder(url);
        } catch (com.sun.star.uno.Exception toldWhenItIsRead) {
            return false;
        }
    }

    private HandedIn entry(String url) {
        String whole = window.path(url);
        boolean inside = whole.startsWith(path) && whole.length() > path.length() + 1;
        return new HandedIn(url, inside ? whole.substring(path.length()).replaceFirst("^[/\\\\]", "") : whole);
    }

    private void leave(String url, String cause) {
        HandedIn file = entry(url);
        file.remarks.add(MenuTexts.get(cause));
        files.add(file);
    }

    private void mark(HandedIn file, BookFiles reader) {
        if (stopped) {
            file.remarks.add(MenuTexts.get("marking.notReached"));
            return;
        }
        try {
            LabMarker.mark(file, reader.read(file.url), source::task, percent / PERCENT);
        } catch (Refusal refusal) {
            file.remarks.add(0, refusal.getMessage());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // One file must not cost the teacher all the others.
            file.remarks.add(0, MenuTexts.get("marking.failed", Faults.describe(failure)));
        }
    }
}

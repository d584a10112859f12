package org.heatsheet.tools.workbooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.heatsheet.text.Language;
import org.heatsheet.tools.office.Office;
import org.heatsheet.tools.office.OfficeProfile;
import org.heatsheet.tools.office.Spreadsheet;
import org.heatsheet.tools.packaging.Zip;
import org.heatsheet.tools.workbooks.figures.Figures;
import org.heatsheet.tools.workbooks.flows.ConeWorkbook;
import org.heatsheet.tools.workbooks.flows.EllipticWorkbook;
import org.heatsheet.tools.workbooks.flows.GraetzWorkbook;
import org.heatsheet.tools.workbooks.flows.TaperedWorkbook;
import org.heatsheet.tools.workbooks.labs.BurnishingLab;
import org.heatsheet.tools.workbooks.labs.ContactTemperatureLab;
import org.heatsheet.tools.workbooks.labs.CoolantLab;
import org.heatsheet.tools.workbooks.labs.CooledToolLab;
import org.heatsheet.tools.workbooks.labs.GrindingLab;
import org.heatsheet.tools.workbooks.labs.HeatFluxesLab;
import org.heatsheet.tools.workbooks.labs.LabBook;
import org.heatsheet.tools.workbooks.labs.TeacherWorkbook;
import org.heatsheet.tools.workbooks.labs.ToolFieldLab;
import org.heatsheet.tools.workbooks.labs.UnsteadyCuttingLab;
import org.heatsheet.tools.workbooks.labs.WorkpieceLab;
import org.heatsheet.tools.workbooks.layout.Workbook;
import org.heatsheet.tools.workbooks.odf.Document;

/** Remakes the workbooks that are named, or all of them, in each language. A real Calc computes and saves each. */
public final class Workbooks {
    public static final String TEACHER = "teacher";

    private static final Map<String, Supplier<Workbook>> DESCRIPTIONS = new LinkedHashMap<>();
    private static final Map<String, Supplier<LabBook>> LABS = new LinkedHashMap<>();

    static {
        LABS.put("lab1-heat-fluxes", HeatFluxesLab::describe);
        LABS.put("lab2-tool-field", ToolFieldLab::describe);
        LABS.put("lab3-contact-temperature", ContactTemperatureLab::describe);
        LABS.put("lab4-unsteady-cutting", UnsteadyCuttingLab::describe);
        LABS.put("lab5-coolant", CoolantLab::describe);
        LABS.put("lab6-cooled-tool", CooledToolLab::describe);
        LABS.put("lab7-workpiece", WorkpieceLab::describe);
        LABS.put("lab8-grinding", GrindingLab::describe);
        LABS.put("lab9-burnishing", BurnishingLab::describe);
        LABS.forEach((name, lab) -> DESCRIPTIONS.put(name, () -> lab.get().workbook()));
        DESCRIPTIONS.put("graetz", GraetzWorkbook::describe);
        DESCRIPTIONS.put("elliptic-channel", EllipticWorkbook::describe);
        DESCRIPTIONS.put("tapered-channel", TaperedWorkbook::describe);
        DESCRIPTIONS.put("cone", ConeWorkbook::describe);
        DESCRIPTIONS.put(
                TEACHER,
                () -> TeacherWorkbook.describe(
                        LABS.values().stream().map(Supplier::get).toList()));
    }

    private Workbooks() {}

    /** A name such as ru/graetz or en/graetz asks for one language only. */
    public static void main(String[] arguments) throws IOException {
        // The drawings measure their labels, which needs no display.
        System.setProperty("java.awt.headless", "true");
        List<String> wanted = arguments.length == 0 ? names() : List.of(arguments);
        for (String name : wanted) {
            if (!DESCRIPTIONS.containsKey(name.replaceFirst("^(en|ru)/", ""))) {
                System.err.println("There is no workbook " + name + ". Choose from: " + String.join(" ", names()));
                System.exit(2);
            }
        }
        for (Language language : Language.values()) {
            String prefix = language == Language.RUSSIAN ? "ru/" : "en/";
            List<String> names = names().stream()
                    .filter(name -> wanted.contains(name) || wanted.contains(prefix + name))
                    .toList();
            if (!names.isEmpty()) {
                makeAll(names, language);
            }
        }
    }

    private static void makeAll(List<String> names, Language language) throws IOException {
        try (Office office = profile(language).start()) {
            for (String name : names) {
                make(office, name, language, file(name, language));
                System.out.println(file(name, language));
            }
        }
    }

    /** The add-in speaks the language of the interface, and a workbook keeps the texts that it was saved with. */
    static OfficeProfile profile(Language language) {
        return language == Language.RUSSIAN ? new OfficeProfile().language("ru").locale("ru-RU") : new OfficeProfile();
    }

    /** Every workbook, in the order of the menu. */
    public static List<String> names() {
        return List.copyOf(DESCRIPTIONS.keySet());
    }

    public static boolean isLab(String name) {
        return LABS.containsKey(name);
    }

    public static Path file(String name, Language language) {
        return Path.of("test-sheets", language == Language.RUSSIAN ? "ru" : "", name + ".ods");
    }

    static Workbook description(String name) {
        return DESCRIPTIONS.get(name).get();
    }

    static void make(Office office, String name, Language language, Path target) throws IOException {
        Workbook description = description(name);
        List<String> first = description.firstSheets(name, language);
        Document document = description.document(name, language);
        Path flat = Files.writeString(office.folder().resolve(name + ".fods"), document.xml());
        Path saved = office.folder().resolve(name + ".ods");
        try (Spreadsheet book = office.open(flat)) {
            for (short place = 0; place < first.size(); place++) {
                book.document().getSheets().moveByName(first.get(place), place);
            }
            book.recalculate();
            Figures.typeset(book);
            book.saveAs(saved);
        }
        Map<String, byte[]> parts = Zip.read(Files.readAllBytes(saved));
        parts.put("settings.xml", document.settings(first.get(0)).getBytes(UTF_8));
        Files.createDirectories(target.getParent());
        Files.write(target, Zip.write(parts));
    }
}

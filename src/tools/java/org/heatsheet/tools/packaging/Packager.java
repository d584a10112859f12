package org.heatsheet.tools.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heatsheet.calc.office.FunctionNames;
import org.heatsheet.calc.office.ShippedFiles;
import org.heatsheet.text.Language;
import org.heatsheet.tools.reference.HelpPages;
import org.heatsheet.tools.workbooks.Workbooks;

/** Puts the .oxt together from oxt/, the jar, the type library, and what is generated from the catalogue. */
public final class Packager {
    private final Map<String, byte[]> entries = new TreeMap<>();

    private Packager() {}

    /** Arguments: the project folder, its build folder, the version, and the class path of the bundled libraries. */
    public static void main(String[] arguments) throws IOException {
        Path project = Path.of(arguments[0]);
        Path build = Path.of(arguments[1]);
        Packager oxt = new Packager();
        oxt.addFolder(project.resolve("oxt"));
        oxt.fillIn("description.xml", "${version}", arguments[2]);
        oxt.fillIn("HeatSheet/Opening.xba", "${call}", FunctionNames.CALL);
        oxt.addText("CalcAddIns.xcu", WizardTexts.xcu(Files.readString(build.resolve("HeatSheet.idl"))));
        oxt.addText("Addons.xcu", MenuBar.xcu());
        HelpPages.render(project.resolve("docs")).forEach((name, html) -> oxt.addText("reference/" + name, html));
        for (String built : List.of("heatsheet.jar", "heatsheet.rdb")) {
            oxt.entries.put(built, Files.readAllBytes(build.resolve(built)));
        }
        for (String library : arguments[3].split(File.pathSeparator)) {
            if (library.endsWith(".jar")) {
                oxt.addLicences(Path.of(library));
            }
        }
        oxt.addTemplates(project);
        Files.write(build.resolve("heatsheet.oxt"), Zip.write(oxt.entries));
    }

    private void addText(String name, String text) {
        entries.put(name, text.getBytes(UTF_8));
    }

    private void fillIn(String name, String blank, String value) {
        addText(name, new String(entries.get(name), UTF_8).replace(blank, value));
    }

    private void addFolder(Path folder) throws IOException {
        for (Path file : filesIn(folder)) {
            entries.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
        }
    }

    private void addLicences(Path jar) throws IOException {
        String library = jar.getFileName().toString().replace(".jar", "");
        Zip.read(Files.readAllBytes(jar)).forEach((name, content) -> {
            if (name.matches("META-INF/(LICENSE|NOTICE).*")) {
                entries.put("licenses/" + library + name.substring(name.indexOf('/')), content);
            }
        });
    }

    private void addTemplates(Path project) throws IOException {
        for (Language language : Language.values()) {
            for (String name : Workbooks.names()) {
                Path file = project.resolve(Workbooks.file(name, language));
                // Making a workbook for the first time needs the extension, and so cannot be needed by it.
                if (Files.exists(file)) {
                    entries.put(ShippedFiles.template(name, language), asTemplate(Files.readAllBytes(file)));
                }
            }
        }
    }

    /** A template is the same package under another media type. */
    private static byte[] asTemplate(byte[] workbook) throws IOException {
        String type = "application/vnd.oasis.opendocument.spreadsheet";
        Map<String, byte[]> parts = Zip.read(workbook);
        parts.put("mimetype", (type + "-template").getBytes(UTF_8));
        String manifest = new String(parts.get("META-INF/manifest.xml"), UTF_8);
        parts.put(
                "META-INF/manifest.xml",
                manifest.replace(type + '"', type + "-template\"").getBytes(UTF_8));
        return Zip.write(parts);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}

package org.heatsheet.tools.office;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A LibreOffice profile in a temporary folder, to be set up and then started. The user's own is never touched. */
public final class OfficeProfile {
    /** The extension as the build leaves it. */
    public static final Path BUILT_OXT = Path.of("target/heatsheet.oxt");

    private static final Path PROGRAMS =
            Path.of(System.getProperty("libreoffice.programs", "/usr/lib/libreoffice/program"));
    /** Where Debian has them. */
    private static final Path PROGRAMS_IN_ROOT = Path.of("/usr/lib/libreoffice/program");

    private final Path folder;
    private final StringBuilder settings = new StringBuilder();
    private final Map<String, String> environment = new HashMap<>();
    private Path oxt = BUILT_OXT;
    // scripts/test-on sets these two to test another LibreOffice or Java than the machine's own.
    private String root = System.getProperty("office.root", "");
    private String java = System.getProperty("office.java", "");

    public OfficeProfile() {
        this("heatsheet-");
    }

    public OfficeProfile(String folderPrefix) {
        try {
            folder = Files.createTempDirectory(folderPrefix);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        environment.put("TMPDIR", folder.toString());
        // Whatever the machine's own language is.
        language("en-US").locale("en-US");
        set("/org.openoffice.Office.Common/Misc", "ShowTipOfTheDay", "false");
        set("/org.openoffice.Office.Common/Misc", "UseLocking", "false");
        set("/org.openoffice.Setup/Product", "ooSetupLastVersion", "99.9");
    }

    public OfficeProfile withAddIn(Path extension) {
        oxt = extension;
        return this;
    }

    public OfficeProfile withoutAddIn() {
        return withAddIn(null);
    }

    /** The LibreOffice and Java of this machine, even when others are being tested. */
    public OfficeProfile onThisMachine() {
        root = "";
        java = "";
        return this;
    }

    /** The language of the interface, such as "ru". */
    public OfficeProfile language(String tag) {
        set("/org.openoffice.Office.Linguistic/General", "UILocale", tag);
        return set("/org.openoffice.Setup/L10N", "ooLocale", tag);
    }

    /** The locale of numbers, such as "ru-RU" for a decimal comma. */
    public OfficeProfile locale(String tag) {
        return set("/org.openoffice.Setup/L10N", "ooSetupSystemLocale", tag);
    }

    /** Options for the Java that runs the add-in, such as "-Xmx64m". */
    public OfficeProfile javaOptions(String options) {
        environment.put("JAVA_TOOL_OPTIONS", options);
        return this;
    }

    /** Shows its windows on an X display, such as ":7", instead of running headless. */
    public OfficeProfile display(String name) {
        environment.put("DISPLAY", name);
        return this;
    }

    /** A variable of the office's environment. */
    public OfficeProfile environment(String name, String value) {
        environment.put(name, value);
        return this;
    }

    /** Any entry of LibreOffice's configuration. A later one wins. */
    public OfficeProfile set(String path, String property, String value) {
        settings.append("<item oor:path=\"%s\"><prop oor:name=\"%s\" oor:op=\"fuse\"><value>%s</value></prop></item>\n"
                .formatted(path, property, value));
        return this;
    }

    public Office start() {
        return new Office(this);
    }

    Path folder() {
        return folder;
    }

    boolean hasDisplay() {
        return environment.containsKey("DISPLAY");
    }

    void prepare() {
        try {
            Files.writeString(
                    Files.createDirectories(folder.resolve("profile/user")).resolve("registrymodifications.xcu"),
                    "<oor:items xmlns:oor=\"http://openoffice.org/2001/registry\">\n" + settings + "</oor:items>\n");
            if (oxt != null) {
                install();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Process launch(String accept) {
        try {
            List<String> arguments = new ArrayList<>(List.of(userFolder(), sharedFolder(), accept));
            arguments.addAll(List.of("--norestore", "--nodefault", "--nologo"));
            if (!hasDisplay()) {
                arguments.add("--headless");
            }
            return run("soffice", arguments);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void install() throws IOException {
        // As root, unopkg installs only for all users; the private cache keeps that inside this folder.
        List<String> arguments = new ArrayList<>(
                "root".equals(System.getProperty("user.name"))
                        ? List.of("add", "--shared")
                        : List.of("add", userFolder()));
        arguments.addAll(List.of(sharedFolder(), oxt.toRealPath().toString()));
        if (run("unopkg", arguments).onExit().join().exitValue() != 0) {
            throw new IllegalStateException("unopkg could not install " + oxt + ":\n" + log());
        }
    }

    private String userFolder() {
        return "-env:UserInstallation=" + folder.resolve("profile").toUri();
    }

    private String sharedFolder() {
        return "-env:UNO_SHARED_PACKAGES_CACHE=" + folder.resolve("shared").toUri();
    }

    private Process run(String program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                root.isEmpty()
                        ? List.of(PROGRAMS.resolve(program).toString())
                        : List.of(
                                "scripts/in-root",
                                root,
                                PROGRAMS_IN_ROOT.resolve(program).toString()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
        builder.environment().remove("DISPLAY");
        builder.environment().remove("WAYLAND_DISPLAY");
        if (!java.isEmpty()) {
            builder.environment().put("JAVA_HOME", java);
            builder.environment().put("UNO_JAVA_JFW_ENV_JREHOME", "true");
        } else if (!root.isEmpty()) {
            builder.environment().remove("JAVA_HOME");
        }
        builder.environment().putAll(environment);
        return builder.start();
    }

    String log() {
        try {
            return Files.readString(folder.resolve("log"));
        } catch (IOException e) {
            return e.toString();
        }
    }

    void delete() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }
}

package org.heatsheet.calc.menu;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** An X display of its own: a headless office cancels every dialog. */
final class Screen implements AutoCloseable {
    static final int WIDTH = 1366;
    static final int HEIGHT = 768;

    private final Process server;
    private final Thread stopAtExit;
    private final String name;

    Screen() {
        try {
            server = new ProcessBuilder(
                            "Xvfb",
                            "-displayfd",
                            "1",
                            "-nolisten",
                            "tcp",
                            "-noreset",
                            "-screen",
                            "0",
                            WIDTH + "x" + HEIGHT + "x24")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            stopAtExit = new Thread(server::destroy);
            Runtime.getRuntime().addShutdownHook(stopAtExit);
            String number = server.inputReader().readLine();
            if (number == null) {
                throw new IOException("Xvfb did not start");
            }
            name = ":" + number;
        } catch (IOException e) {
            throw new UncheckedIOException("The menu's tests need Xvfb", e);
        }
    }

    String name() {
        return name;
    }

    /** Gives the focus to the window at a point, as a window manager would. A click that has to do it is often lost. */
    void focus(int x, int y) {
        String place = xdotool(List.of("mousemove", String.valueOf(x), String.valueOf(y), "getmouselocation"));
        xdotool(List.of(
                "windowfocus", place.substring(place.lastIndexOf(':') + 1).strip()));
    }

    /** In pixels from the top left corner. */
    void click(int x, int y) {
        xdotool(List.of("mousemove", String.valueOf(x), String.valueOf(y), "click", "1"));
    }

    /** Keys by their X names, such as Return. */
    void press(String... keys) {
        xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toList());
    }

    private String xdotool(List<String> arguments) {
        ProcessBuilder tool = new ProcessBuilder(
                Stream.concat(Stream.of("xdotool"), arguments.stream()).toList());
        tool.environment().put("DISPLAY", name);
        try {
            Process process = tool.start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IOException("xdotool failed on " + arguments);
            }
            return printed;
        } catch (IOException e) {
            throw new UncheckedIOException("The panel's tests need xdotool", e);
        }
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(stopAtExit);
        server.destroy();
    }
}

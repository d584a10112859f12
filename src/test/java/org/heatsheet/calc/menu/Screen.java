package org.heatsheet.calc.menu;

import java.io.IOException;
import java.io.UncheckedIOException;

/** An X display of its own: a headless office cancels every dialog. */
final class Screen implements AutoCloseable {
    private final Process server;
    private final Thread stopAtExit;
    private final String name;

    Screen() {
        try {
            server = new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x768x24")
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

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(stopAtExit);
        server.destroy();
    }
}

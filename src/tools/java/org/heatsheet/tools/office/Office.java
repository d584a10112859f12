package org.heatsheet.tools.office;

import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.bridge.XUnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.container.XEnumeration;
import com.sun.star.document.MacroExecMode;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.XComponent;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XModifiable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.heatsheet.calc.office.Uno;

/** A running LibreOffice on a throw-away {@link OfficeProfile}, reached over a named pipe. Closing it removes the profile. */
public final class Office implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final int SECONDS_TO_EXIT = 5;
    private static final int SECONDS_TO_SAVE_PROFILE = 30;

    private final OfficeProfile profile;
    private Process process;
    private final Thread stopAtExit = new Thread(this::end);
    private XComponentContext context;

    Office(OfficeProfile profile) {
        this.profile = profile;
        profile.prepare();
        Runtime.getRuntime().addShutdownHook(stopAtExit);
        launch();
    }

    /** Quits, discarding any changes, and starts again on the same profile. */
    public void restart() {
        XEnumeration documents = service(XDesktop.class, "com.sun.star.frame.Desktop")
                .getComponents()
                .createEnumeration();
        while (documents.hasMoreElements()) {
            Uno.run(() -> Uno.as(XModifiable.class, documents.nextElement()).setModified(false));
        }
        quit(SECONDS_TO_SAVE_PROFILE);
        launch();
    }

    private void launch() {
        String pipe = "pipe,name=heatsheet-" + UUID.randomUUID() + ";urp;";
        process = profile.launch("--accept=" + pipe);
        try {
            context = connect("uno:" + pipe + "StarOffice.ComponentContext");
        } catch (RuntimeException | LinkageError failure) {
            close();
            throw failure;
        }
    }

    private XComponentContext connect(String url) {
        XUnoUrlResolver resolver = UnoUrlResolver.create(localContext());
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            try {
                return Uno.as(XComponentContext.class, resolver.resolve(url));
            } catch (NoConnectException notYet) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
            } catch (com.sun.star.uno.Exception e) {
                throw new IllegalStateException(e);
            }
        }
        throw new IllegalStateException("LibreOffice did not start:\n" + profile.log());
    }

    private static XComponentContext localContext() {
        try {
            return Bootstrap.createInitialComponentContext((Map<String, Object>) null);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public XComponentContext context() {
        return context;
    }

    /** A folder for files, removed with the profile. */
    public Path folder() {
        return profile.folder();
    }

    /** The launcher, whose descendants include the office itself. */
    public ProcessHandle process() {
        return process.toHandle();
    }

    /** On Linux, whether the office has started Java. */
    public boolean runsJava() {
        return process.descendants().anyMatch(child -> {
            try {
                return Files.readString(Path.of("/proc", String.valueOf(child.pid()), "maps"))
                        .contains("libjvm.so");
            } catch (IOException ended) {
                return false;
            }
        });
    }

    public <T> T service(Class<T> type, String name) {
        return Uno.as(type, Uno.call(() -> context.getServiceManager().createInstanceWithContext(name, context)));
    }

    public Spreadsheet newSpreadsheet() {
        return load("private:factory/scalc");
    }

    public Spreadsheet open(Path file, PropertyValue... options) {
        return load(file.toAbsolutePath().toUri().toString(), options);
    }

    private Spreadsheet load(String url, PropertyValue... options) {
        // As when a user opens it. The API's default refuses macros, and so shuts off mending for the next file too.
        List<PropertyValue> all =
                new ArrayList<>(List.of(Uno.property("MacroExecutionMode", MacroExecMode.USE_CONFIG)));
        all.addAll(List.of(options));
        all.add(Uno.property("Hidden", !profile.hasDisplay()));
        XComponent document = Uno.call(() -> service(XComponentLoader.class, "com.sun.star.frame.Desktop")
                .loadComponentFromURL(url, "_blank", 0, all.toArray(PropertyValue[]::new)));
        if (document == null) {
            throw new IllegalStateException("Calc could not open " + url);
        }
        return new Spreadsheet(document);
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(stopAtExit);
        end();
    }

    private void end() {
        quit(SECONDS_TO_EXIT);
        try {
            profile.delete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void quit(long seconds) {
        if (context != null) {
            // A clean exit removes the pipe. Its failure does not matter: a dialog left open may hold it up.
            CompletableFuture.runAsync(
                    () -> service(XDesktop.class, "com.sun.star.frame.Desktop").terminate());
            process.onExit()
                    .completeOnTimeout(process, seconds, TimeUnit.SECONDS)
                    .join();
        }

        List<ProcessHandle> started = new ArrayList<>(process.descendants().toList());
        started.add(process.toHandle());
        started.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}

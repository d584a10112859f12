package org.heatsheet.calc.panel;

import com.sun.star.awt.AsyncCallback;
import com.sun.star.frame.Desktop;
import com.sun.star.frame.XTerminateListener;
import com.sun.star.lang.EventObject;
import com.sun.star.uno.XComponentContext;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Runs work on Calc's own thread, after what Calc is doing now. */
final class Later {
    private static ScheduledThreadPoolExecutor timer;

    private Later() {}

    static void run(XComponentContext context, Runnable work) {
        AsyncCallback.create(context).addCallback(ignored -> work.run(), 0);
    }

    /** The pause lets Calc paint, which it does only when it has nothing else to do. */
    static synchronized void run(XComponentContext context, long millis, Runnable work) {
        if (timer == null) {
            timer = new ScheduledThreadPoolExecutor(
                    1,
                    task -> {
                        Thread thread = new Thread(task, "HeatSheet timer");
                        thread.setDaemon(true);
                        return thread;
                    },
                    new ScheduledThreadPoolExecutor.DiscardPolicy());
            // An office that is ending must not be called.
            atTheEnd(context, timer::shutdownNow);
        }
        timer.schedule(() -> run(context, work), millis, TimeUnit.MILLISECONDS);
    }

    /** When the office ends, after its windows have closed. */
    static void atTheEnd(XComponentContext context, Runnable work) {
        Desktop.create(context).addTerminateListener(new XTerminateListener() {
            @Override
            public void queryTermination(EventObject event) {}

            @Override
            public void notifyTermination(EventObject event) {
                work.run();
            }

            @Override
            public void disposing(EventObject event) {}
        });
    }
}

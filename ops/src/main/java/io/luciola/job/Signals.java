package io.luciola.job;

import io.luciola.api.LuciolaException;
import io.luciola.problem.GuestGuard;
import java.util.concurrent.locks.LockSupport;

/** Has the last word on SIGTERM, SIGINT and SIGHUP. It waits for no probe, and not long for the disk. */
final class Signals implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 3_000;

    private final Thread hook = new Thread(this::stop, "luciola-signal");
    private final Runnable save;
    private final String advice;
    private volatile String trouble = "";

    Signals(Runnable save, String advice) {
        this.save = save;
        this.advice = advice;
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException alreadySignalled) {
            stop();
            awaitExit();
        }
    }

    /** After a signal this does not return: the failures that follow from stopping are no news. */
    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            awaitExit();
        }
    }

    private void stop() {
        if (GuestGuard.isExitCalled()) {
            return;
        }
        Thread saver = new Thread(this::trySave, "luciola-save");
        saver.setDaemon(true);
        saver.start();
        try {
            saver.join(PATIENCE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        System.err.println("luciola: stopped by a signal" + trouble + ". " + advice);
    }

    private void trySave() {
        try {
            save.run();
        } catch (LuciolaException e) {
            trouble = ", and the last probes may be lost: " + e.getMessage();
        }
    }

    private static void awaitExit() {
        while (true) {
            Thread.interrupted();
            LockSupport.park();
        }
    }
}

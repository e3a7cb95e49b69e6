package io.luciola.problem;

/** Keeps a Java black box, which shares this JVM, from printing into the result or exiting as if all were well. */
public final class GuestGuard {
    private volatile boolean active = true;

    private GuestGuard() {}

    static GuestGuard install() {
        System.setOut(System.err); // results go to the descriptor itself
        GuestGuard guard = new GuestGuard();
        Runtime.getRuntime().addShutdownHook(new Thread(guard::refuseExit, "luciola-guard"));
        return guard;
    }

    void remove() {
        active = false;
    }

    /** Tells a shutdown hook why it runs. After a signal, no thread is inside {@code Runtime.exit} to run the hooks. */
    public static boolean isExitCalled() {
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            boolean runsHooks = false;
            for (StackTraceElement frame : stack) {
                String method = frame.getClassName() + "." + frame.getMethodName();
                runsHooks |= method.equals("java.lang.Shutdown.runHooks");
                if (runsHooks && method.equals("java.lang.Runtime.exit")) {
                    return true;
                }
            }
        }
        return false;
    }

    private void refuseExit() {
        if (active && isExitCalled()) {
            System.err.println("luciola: the black box called System.exit before the run was complete");
            Runtime.getRuntime().halt(1);
        }
    }
}

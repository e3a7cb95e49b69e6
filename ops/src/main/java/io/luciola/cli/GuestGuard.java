package io.luciola.cli;

/** Keeps a Java black box, which shares this JVM, from printing into the result or exiting as if all were well. */
final class GuestGuard {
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

    /** A signal also runs the hooks, but with no thread inside {@code Runtime.exit}. */
    private void refuseExit() {
        if (!active) {
            return;
        }
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            for (StackTraceElement frame : stack) {
                if (frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit")) {
                    System.err.println("luciola: the black box called System.exit before the run was complete");
                    Runtime.getRuntime().halt(Failure.FAILED);
                }
            }
        }
    }
}

package io.luciola.cli;

import io.luciola.api.InputException;
import io.luciola.api.LuciolaException;
import io.luciola.job.AdvisedFailure;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one message and the exit status with which a command ends when it cannot give a result. */
record Failure(int status, String message) {
    static final int FAILED = 1;
    static final int MISTAKE = 2;

    static Failure of(Throwable thrown) {
        if (thrown instanceof AdvisedFailure advised && advised.getCause() != null) {
            Failure failure = of(advised.getCause());
            String advice = String.valueOf(advised.getMessage());
            return advice.isEmpty() ? failure : new Failure(failure.status, failure.message + ". " + advice);
        }
        // Threads and black boxes pass the error on in wrappers.
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError error) {
                return new Failure(FAILED, outOfMemory(error));
            }
        }
        if (thrown instanceof ParameterException mistake) {
            return new Failure(MISTAKE, usage(mistake));
        }
        if (thrown instanceof LuciolaException) {
            return new Failure(
                    thrown instanceof InputException ? MISTAKE : FAILED, String.valueOf(thrown.getMessage()));
        }
        if (thrown instanceof CancellationException) {
            return new Failure(FAILED, "stopped before the result was complete");
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return new Failure(FAILED, "internal error: " + thrown + (trace.length == 0 ? "" : " in " + trace[0]));
    }

    private static String usage(ParameterException mistake) {
        String hint = "";
        if (mistake instanceof UnmatchedArgumentException unknown) {
            hint = unknown.getSuggestions().stream()
                    .findFirst()
                    .map(suggestion -> " (did you mean " + suggestion + "?)")
                    .orElse("");
        }
        String command = mistake.getCommandLine().getCommandSpec().qualifiedName();
        return mistake.getMessage() + hint + "; see '" + command + " --help'";
    }

    private static String outOfMemory(OutOfMemoryError error) {
        if (String.valueOf(error.getMessage()).contains("native thread")) {
            return "the system refuses another thread; lower --threads, or raise 'ulimit -u'";
        }
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with a heap of " + megabytes + " MB; allow more, as with LUCIOLA_OPTS=-Xmx"
                + 4 * megabytes + "m in the environment, or reconstruct fewer functions at once";
    }
}

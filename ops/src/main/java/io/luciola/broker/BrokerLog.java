package io.luciola.broker;

import io.luciola.api.LuciolaException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Sends Kafka's log to two files of bounded size. This must happen before the first class of Kafka is loaded. */
final class BrokerLog {
    private static final long FILE_BYTES = 32 << 20;
    private static final int FILES = 2;

    private BrokerLog() {}

    /** Returns the newer of the files, whose names are the given one and a number. */
    static Path open(Path name) {
        // The other commands have a provider of their own, which is on this class path too.
        System.setProperty("slf4j.provider", "org.slf4j.jul.JULServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.setProperty("java.util.logging.SimpleFormatter.format", "%1$tF %1$tT.%1$tL %4$s %3$s: %5$s%6$s%n");
        try {
            FileHandler file = new FileHandler(name.toString().replace("%", "%%"), FILE_BYTES, FILES, true);
            file.setFormatter(new SimpleFormatter());
            LogManager.getLogManager().reset();
            Logger.getLogger("").addHandler(file);
        } catch (IOException e) {
            throw new LuciolaException("cannot write " + name + ".0: " + e.getMessage(), e);
        }
        return Path.of(name + ".0");
    }
}

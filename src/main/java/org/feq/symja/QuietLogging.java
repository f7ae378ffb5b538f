package org.feq.symja;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.status.StatusLogger;
import org.slf4j.LoggerFactory;

/**
 * The logging interfaces of Symja and JAS complain once, while they look for a backend, if there is none. Only that
 * search is muted: whatever backend the application has is still found and used.
 */
public final class QuietLogging {
    private static final String VERBOSITY = "slf4j.internal.verbosity";

    private QuietLogging() {}

    public static synchronized void startLog4j() {
        StatusLogger status = StatusLogger.getLogger();
        Level level = status.getLevel();
        status.setLevel(Level.OFF);
        try {
            LogManager.getFactory();
        } finally {
            status.setLevel(level);
        }
    }

    static void startSlf4j() {
        boolean unset = System.getProperties().putIfAbsent(VERBOSITY, "ERROR") == null;
        try {
            LoggerFactory.getILoggerFactory();
        } finally {
            if (unset) {
                System.clearProperty(VERBOSITY);
            }
        }
    }
}

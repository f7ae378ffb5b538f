package org.feq.run;

/** Receives the progress of a long computation. Calls may come from any thread, but never two at once. */
@FunctionalInterface
public interface Progress {
    /** Ignores all progress. */
    Progress NONE = (stage, done, total) -> {};

    /**
     * Reports that part of a stage is done.
     *
     * @param stage a few words for the user, such as "sampling"
     * @param done the units of work finished in this stage
     * @param total the units of work in this stage
     */
    void update(String stage, long done, long total);
}

package org.feq;

/**
 * The outcome of one {@code expect} line, or of one comparison of {@link Feq#verify}.
 *
 * @param subject what was checked
 * @param passed whether it held
 * @param found what feq found
 * @param expected what it was set against
 */
public record Check(String subject, boolean passed, String found, String expected) {}

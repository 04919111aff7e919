package org.gfrft.io;

import java.util.Optional;

/**
 * One thing that was understood of a file, such as a column's role or the time between its rows.
 *
 * @param subject what it is about, such as {@code column 3 'room'}
 * @param value what that is, such as {@code node}
 * @param reason why it was taken for that; empty for what was counted and not guessed
 * @param pin the setting that would say so for certain
 * @since 1.2
 */
public record Fact(String subject, String value, String reason, Optional<Hint> pin) {}

package org.gfrft.app.cli;

import java.util.List;
import org.gfrft.api.Matrix;

/**
 * Signals with the names that results give them.
 *
 * @param names a file's row numbers, or the names of generated patterns
 */
public record NamedSignals(Matrix values, List<String> names) {}

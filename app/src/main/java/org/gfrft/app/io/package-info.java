/**
 * The flags that name input files, and the way from them to graphs and signals. A command mixes in
 * {@link org.gfrft.app.io.InputOptions} and whichever of the other options it takes:
 *
 * <pre>{@code
 * try (Inputs inputs = inputOptions.open(System.in, notes)) {
 *   Network network = graphOptions.read(inputs);
 *   SignalTable signals = signalOptions.read(inputs, network.nodes(), Gaps.REFUSED);
 *   network = network.named(signals.nodes());
 *   SignalTable history = historyOptions.read(inputs, network.nodes(), Gaps.ALLOWED);
 * }
 * }</pre>
 *
 * <p>Bytes come from {@code source}; {@code format} turns them into the neutral types of {@code
 * shape}; {@code graph} and {@code table} interpret those; {@code output} writes results.
 */
package org.gfrft.app.io;

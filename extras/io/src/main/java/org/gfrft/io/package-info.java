/**
 * Graphs, tables and model files. A {@link org.gfrft.io.DataReader} reads them, a {@link
 * org.gfrft.io.TableWriter} writes tables, and a {@link org.gfrft.io.SavedModel} saves itself:
 *
 * <pre>{@code
 * try (DataReader files = DataReader.open()) {
 *   Network network = files.graph("graph.csv").read();
 *   SignalTable history = files.table("readings.csv", network.nodes()).read();
 *   Fit fit = Gfrft.of(network.graph()).fitting().history(history.values()).fit();
 *   SavedModel.of(fit, history).save(Path.of("model.npz"));
 * }
 * }</pre>
 *
 * @since 1.1
 */
package org.gfrft.io;

package org.gfrft.report.render;

/**
 * What the calling program's users type for each thing that a table or a report advises.
 *
 * @param layout gives the nodes' real positions
 * @param missing names a value that marks gaps
 * @param keepMean leaves each signal's mean in it
 * @param trials repeats a comparison's draws
 * @param history gives past readings
 * @param fitAtNodes fits a model that reads nodes
 */
public record Controls(
    String layout,
    String missing,
    String keepMean,
    String trials,
    String history,
    String fitAtNodes) {}

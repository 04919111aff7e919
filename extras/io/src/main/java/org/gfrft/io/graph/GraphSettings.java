package org.gfrft.io.graph;

import java.util.List;
import org.gfrft.io.GraphReading.Axes;
import org.gfrft.io.GraphReading.Form;
import org.gfrft.io.source.Given;

/** What the user has said about graph files; the rest is found from the file. */
public record GraphSettings(
    Given<Form> form,
    Given<Axes> axes,
    Given<List<String>> idColumn,
    Given<Double> sigma,
    Given<Double> minWeight,
    Given<Integer> neighbours) {}

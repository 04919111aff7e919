package org.gfrft.io.graph;

import java.util.Optional;
import org.gfrft.io.GraphReading.Axes;
import org.gfrft.io.GraphReading.Form;

/** What the user has said about graph files; the rest is found from the file. */
public record GraphSettings(Optional<Form> form, Optional<Axes> axes) {}

/** Reads the time of a table's rows from their labels, for every layout and format. */
package org.gfrft.io.time;

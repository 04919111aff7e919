/**
 * The filler for tables with cycles. Here a "day" is the shortest cycle, whatever its length, a
 * "slot" is a step of it, and a "week" is a longer cycle of whole days.
 */
package org.gfrft.fillers.cycles;

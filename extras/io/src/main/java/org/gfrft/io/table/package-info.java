/** Interprets rows and arrays as tables of signals, and matches their columns to nodes. */
package org.gfrft.io.table;

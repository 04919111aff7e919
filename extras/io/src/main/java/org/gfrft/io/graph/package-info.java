/** Interprets rows, arrays and entries as matrices, lists of links, and positions of nodes. */
package org.gfrft.io.graph;

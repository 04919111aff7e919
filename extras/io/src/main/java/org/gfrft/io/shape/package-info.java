/**
 * The neutral shapes into which every format is read: rows of cells, dense arrays and sparse
 * entries. They know neither formats nor what a graph or a signal is.
 */
package org.gfrft.io.shape;

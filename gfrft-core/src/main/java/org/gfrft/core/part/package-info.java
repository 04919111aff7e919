/**
 * Tiles of a graph and bands of a block of rows, which turn one problem into several ordinary ones.
 * Both are orthogonal splits, so the parts' squared errors add up to the whole's.
 */
package org.gfrft.core.part;

/**
 * The filler that estimates each row from its own readings, by ordinary kriging or by a sparse
 * Gaussian field.
 */
package org.gfrft.fillers.kriging;

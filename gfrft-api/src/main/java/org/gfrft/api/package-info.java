/**
 * Graphs, matrices, spectra and operators. All of them are immutable and may be shared between
 * threads; an array that a method returns belongs to the caller.
 *
 * <p>The framework implements {@link org.gfrft.api.Operator}, {@link org.gfrft.api.Operators},
 * {@link org.gfrft.api.Domain} and {@link org.gfrft.api.History}, and may add methods to them.
 */
package org.gfrft.api;

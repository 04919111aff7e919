/**
 * Finds what each row and column of a table is. Nothing here converts a reading: the result is a
 * {@link org.gfrft.io.sniff.TableLayout}, which the readers carry out.
 */
package org.gfrft.io.sniff;

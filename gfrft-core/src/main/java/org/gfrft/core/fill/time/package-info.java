/** Puts rows on even steps of time, and finds their cycles. */
package org.gfrft.core.fill.time;

/** Chooses the readings to hide, and sorts gaps into kinds. */
package org.gfrft.core.fill.check;

/** The engine that chooses where to measure. */
package org.gfrft.core.place;

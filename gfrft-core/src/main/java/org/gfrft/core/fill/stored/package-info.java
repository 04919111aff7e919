/** Keeps learned fillers, and fills later rows with them. */
package org.gfrft.core.fill.stored;

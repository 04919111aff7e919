/** The orders to try, and the rules by which one is chosen. */
package org.gfrft.core.order;

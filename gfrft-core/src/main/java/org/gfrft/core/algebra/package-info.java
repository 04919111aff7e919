/** Dense arithmetic: the portable back end, and the use of several cores. */
package org.gfrft.core.algebra;

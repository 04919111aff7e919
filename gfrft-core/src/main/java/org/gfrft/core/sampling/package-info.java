/** The built-in samplers. */
package org.gfrft.core.sampling;

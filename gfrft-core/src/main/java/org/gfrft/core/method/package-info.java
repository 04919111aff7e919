/** A prior, a sampler and the modes put together, and checked, at one order. */
package org.gfrft.core.method;

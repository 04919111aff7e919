/** Priors that put the signal in a subspace. */
package org.gfrft.prior.subspace;

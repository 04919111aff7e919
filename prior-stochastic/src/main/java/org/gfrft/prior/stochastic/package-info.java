/** Priors that give the signal a covariance. */
package org.gfrft.prior.stochastic;

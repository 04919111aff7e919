/** The prior that the signal is smooth. */
package org.gfrft.prior.smoothness;

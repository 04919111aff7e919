/** The order-search engine: sample, design, reconstruct and score at each order. */
package org.gfrft.core.search;

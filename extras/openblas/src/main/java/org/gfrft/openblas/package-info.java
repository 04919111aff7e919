/** Dense algebra on OpenBLAS, for large graphs. */
package org.gfrft.openblas;

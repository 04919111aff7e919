/** Writing results: to standard output, or to files that appear whole or not at all. */
package org.gfrft.io.output;

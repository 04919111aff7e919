/** A page's charts as pgfplots pictures, each with its data in a CSV file. */
package org.gfrft.report.figure;

/** Comparisons under several settings: what tables, records, figures and reports are made from. */
package org.gfrft.report.sweep;

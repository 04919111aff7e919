/** The finding and the sections that the reports of {@code compare} and {@code explain} share. */
package org.gfrft.report.study;

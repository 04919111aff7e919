/** A report's parts, and how they become one HTML file that needs nothing else. */
package org.gfrft.report.page;

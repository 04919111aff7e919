/** What charts show. The script of the same name, among the page's resources, draws each kind. */
package org.gfrft.report.chart;

/** The HTML reports of the commands. Nothing here is loaded unless one is asked for. */
package org.gfrft.report;

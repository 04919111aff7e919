/** The HTML reports of the commands. Nothing here is loaded without {@code --report}. */
package org.gfrft.app.report;

/** How each command's results are laid out as tables and records. */
package org.gfrft.report.view;

/** Results as text, Markdown, LaTeX, CSV and JSON, whatever they are results of. */
package org.gfrft.report.render;

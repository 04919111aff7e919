/** Where a map draws the nodes: by their coordinates, or else by a computed layout. */
package org.gfrft.report.layout;

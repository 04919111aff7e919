/** Small dense arithmetic that several fillers share. */
package org.gfrft.fillers.algebra;

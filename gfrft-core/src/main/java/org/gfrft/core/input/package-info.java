/** Checks of what callers hand in, and the notes and summaries that go back to them. */
package org.gfrft.core.input;

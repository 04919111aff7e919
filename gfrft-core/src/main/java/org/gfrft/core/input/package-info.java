/** Checks of what callers hand in, and the notes that go back to them. */
package org.gfrft.core.input;

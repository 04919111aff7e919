/** One reader for each file format, turning bytes into the neutral shapes; and NumPy's writers. */
package org.gfrft.io.format;

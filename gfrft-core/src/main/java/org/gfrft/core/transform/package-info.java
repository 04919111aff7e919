/** The canonical Fourier basis, its real powers, and the built-in transforms. */
package org.gfrft.core.transform;

/** Nearest neighbours, tiles and diffusion, in about N log N and without any N×N matrix. */
package org.gfrft.core.geometry;

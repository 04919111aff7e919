/** The engine of {@code fit}, and the codecs of rows and blocks that it makes. */
package org.gfrft.core.model;

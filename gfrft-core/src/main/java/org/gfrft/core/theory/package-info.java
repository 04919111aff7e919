/** The error terms of the paper's section IV. */
package org.gfrft.core.theory;

/** The paper's two reconstruction modes. */
package org.gfrft.core.mode;

/** The program's entry point. */
package org.gfrft.app;

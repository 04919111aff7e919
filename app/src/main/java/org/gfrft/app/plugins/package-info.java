/** Loads third-party plugin jars into the running image. */
package org.gfrft.app.plugins;

/** One class for each command. */
package org.gfrft.app.command;

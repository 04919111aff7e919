/** What all commands share: the console, one run's files and plugins, and common flags. */
package org.gfrft.app.cli;

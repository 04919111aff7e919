/** JMH benchmarks of a warm JVM. The whole-process ones are in this module's process folder. */
package org.gfrft.benchmarks;

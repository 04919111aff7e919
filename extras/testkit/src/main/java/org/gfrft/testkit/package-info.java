/**
 * One contract for each kind of plugin. A test class extends the contract and names the plugin:
 *
 * <pre>{@code
 * class MyPriorTest extends PriorContract {
 *   protected Prior plugin() {
 *     return new MyPrior();
 *   }
 * }
 * }</pre>
 *
 * <p>The plugin then runs on small graphs of the kinds that trip methods up: one with repeated
 * frequencies and no positions, one with two components and an isolated node, and a directed one
 * with a sink. K divides N in none.
 */
package org.gfrft.testkit;

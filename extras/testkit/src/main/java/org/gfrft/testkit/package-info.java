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
 * frequencies, and one with two components and an isolated node. K divides N in neither.
 */
package org.gfrft.testkit;

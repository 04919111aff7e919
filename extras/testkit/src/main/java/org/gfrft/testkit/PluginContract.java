package org.gfrft.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gfrft.api.Graph;
import org.gfrft.api.spi.Option;
import org.gfrft.api.spi.Plugin;
import org.gfrft.core.Plugins;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * What every plugin promises. Extend the contract of the plugin's kind instead of this one.
 *
 * @param <P> the interface that the plugin implements
 */
public abstract class PluginContract<P extends Plugin> {
  PluginContract() {}

  /** Returns the plugin under test. */
  protected abstract P plugin();

  /** Returns values for the plugin's options; by default none. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  /**
   * Returns whether the plugin refuses a graph without {@linkplain Graph#positions positions}. If
   * so, all graphs get them. By default one has none.
   *
   * @since 1.1
   */
  protected boolean needsPositions() {
    return false;
  }

  /** The plugin is declared as a service, under a valid name that no other of its kind has. */
  @Test
  public final void isDiscovered() {
    assertTrue(
        Trial.isAmong(Plugins.installed(), plugin()),
        "declare the plugin in META-INF/services, and with 'provides' if it has a module-info");
  }

  /** Help has one line for the plugin and one for each option, and no two options share a name. */
  @Test
  public final void describesItself() {
    assertOneLine(plugin().description());
    List<Option<?>> options = plugin().options();
    for (Option<?> option : options) {
      assertOneLine(option.description());
      assertTrue(option.name().matches("[^\\s:=,]+"), "users cannot type option " + option.name());
    }
    assertEquals(
        options.size(), options.stream().map(Option::name).distinct().count(), "option names");
  }

  private static void assertOneLine(String description) {
    assertFalse(description.isBlank(), "a description is empty");
    assertEquals(1, description.lines().count(), "lines in the description '" + description + "'");
  }

  final Stream<DynamicTest> onEachGraph(ThrowingConsumer<Trial> check) {
    return Stream.of(Fixture.values())
        .map(
            fixture ->
                DynamicTest.dynamicTest(
                    fixture.name(),
                    () -> check.accept(new Trial(graph(fixture), plugin(), options()))));
  }

  private Graph graph(Fixture fixture) {
    return needsPositions() ? fixture.graph().withPositions(Fixture.positions()) : fixture.graph();
  }
}

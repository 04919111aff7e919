package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gfrft.api.spi.Context;
import org.gfrft.api.spi.Prior;
import org.junit.jupiter.api.Test;

class DefaultsTest {
  private record OnRequest(String name, String description) implements Prior {
    @Override
    public boolean runsByDefault() {
      return false;
    }

    @Override
    public Prepared prepare(Context context) {
      return TestPriors.PLUGINS
          .configure(Prior.class, Choice.of(TestPriors.STOCHASTIC))
          .plugin()
          .prepare(context);
    }
  }

  @Test
  void aNamedPriorNeedsNoDefaultOne() {
    Plugins plugins =
        new Plugins(
                Plugins.installed().all().stream()
                    .filter(entry -> entry.kind() != PluginKind.PRIOR)
                    .toList())
            .with(new OnRequest("special", "A test"));
    Gfrft gfrft = Gfrft.builder(Examples.sensors(10)).plugins(plugins).build();

    assertThat(gfrft.fitting(Choice.of("special")).fit().model().samples()).isEqualTo(2);
    assertThat(gfrft.placing(Choice.of("special")).place().nodes()).hasSize(2);
    assertThatThrownBy(() -> gfrft.fitting().fit()).hasMessageContaining("name one");
  }
}

package org.gfrft.core.search;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import java.util.List;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.Prior;
import org.gfrft.api.spi.ReconstructionMode;
import org.gfrft.api.spi.Sampler;
import org.gfrft.core.context.Configured;

/** Binds the chosen plugins into the engine. */
public record SearchModule(
    Configured<Sampler> sampler,
    List<Configured<Prior>> priors,
    List<Configured<ReconstructionMode>> modes,
    List<Configured<Baseline>> baselines)
    implements Module {

  @Override
  public void configure(Binder binder) {
    binder.bind(new TypeLiteral<Configured<Sampler>>() {}).toInstance(sampler);
    binder.bind(new TypeLiteral<List<Configured<Prior>>>() {}).toInstance(priors);
    binder.bind(new TypeLiteral<List<Configured<ReconstructionMode>>>() {}).toInstance(modes);
    binder.bind(new TypeLiteral<List<Configured<Baseline>>>() {}).toInstance(baselines);
  }

  public OrderSearch engine() {
    // Generated code would only slow start-up, and newer JDKs warn about how Guice defines it.
    System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
    return Guice.createInjector(this).getInstance(OrderSearch.class);
  }
}

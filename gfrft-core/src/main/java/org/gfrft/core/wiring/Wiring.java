package org.gfrft.core.wiring;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.spi.InjectionPoint;
import com.google.inject.util.Types;
import java.lang.reflect.Constructor;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import org.gfrft.api.spi.Plugin;
import org.gfrft.core.context.Configured;

/**
 * The plugins of one run, from which Guice builds an engine. An engine has one {@code @Inject}
 * constructor, which asks for {@code Configured<P>} or {@code List<Configured<P>>} of any kind P.
 */
public final class Wiring {
  /** Nothing is bound yet. */
  public static final Wiring EMPTY = new Wiring(List.of());

  private final List<Module> bindings;

  private Wiring(List<Module> bindings) {
    this.bindings = bindings;
  }

  /** Binds {@code Configured<P>}. */
  public <P extends Plugin> Wiring with(Class<P> kind, Configured<P> plugin) {
    return with(Key.get(configured(kind)), plugin);
  }

  /** Binds {@code List<Configured<P>>}. */
  public <P extends Plugin> Wiring with(Class<P> kind, List<Configured<P>> plugins) {
    return with(Key.get(Types.listOf(configured(kind))), plugins);
  }

  @SuppressWarnings("unchecked") // Each caller makes the key from the value's own type.
  private Wiring with(Key<?> key, Object value) {
    List<Module> more = new ArrayList<>(bindings);
    more.add(binder -> binder.bind((Key<Object>) key).toInstance(value));
    return new Wiring(more);
  }

  private static Type configured(Class<?> kind) {
    return Types.newParameterizedType(Configured.class, kind);
  }

  /** Builds an engine. */
  public <E> E engine(Class<E> engine) {
    List<Module> all = new ArrayList<>(bindings);
    all.add(binder -> binder.bind(engine).toProvider(constructor(binder, engine)));
    return Guice.createInjector(all).getInstance(engine);
  }

  /**
   * Left to itself, Guice would generate a class to call the constructor. That slows start-up, and
   * newer JDKs warn about it, but the only switch for it is JVM-wide and disables a host program's
   * interceptors. So Guice resolves the arguments, and reflection makes the call.
   */
  private static <E> Provider<E> constructor(Binder binder, Class<E> engine) {
    InjectionPoint point = InjectionPoint.forConstructorOf(engine);
    List<Provider<?>> arguments = new ArrayList<>();
    point.getDependencies().forEach(dependency -> arguments.add(binder.getProvider(dependency)));
    Constructor<?> constructor = (Constructor<?>) point.getMember();
    constructor.setAccessible(true);
    return () -> {
      try {
        return engine.cast(
            constructor.newInstance(arguments.stream().map(Provider::get).toArray()));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("cannot build " + engine.getSimpleName(), e);
      }
    };
  }
}

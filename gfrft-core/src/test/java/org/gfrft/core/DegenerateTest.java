package org.gfrft.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gfrft.oracle.Textbook.decibels;
import static org.gfrft.oracle.Textbook.random;
import static org.gfrft.oracle.Textbook.squares;
import static org.gfrft.oracle.Textbook.times;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Graph;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.spi.Baseline;
import org.gfrft.api.spi.NonlinearPrior;
import org.gfrft.api.spi.Prior;
import org.gfrft.core.operator.OperatorAlgebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases in which an inverse or a hidden choice could give a wrong number. */
class DegenerateTest {
  private static final Graph SENSORS = Examples.sensors(24);
  private static final Choice STOCHASTIC = Choice.of(TestPriors.STOCHASTIC);

  @Test
  void aModeThatNoSampleSeesIsNotInverted() {
    Gfrft gfrft =
        TestPriors.on(Graph.of(Matrix.of(12, 12, (i, j) -> Math.abs(i - j) == 2 ? 1 : 0)));
    Operator mode =
        gfrft
            .runContext(note -> {})
            .operators()
            .selection(0)
            .times(gfrft.domain(1).transform())
            .transpose();
    Operator blind = gfrft.runContext(note -> {}).operators().selection(1, 3, 5).times(mode);

    assertThat(blind.pseudoInverse().toMatrix().toArray())
        .containsOnly(new double[] {0}, within(1e-9));
  }

  @Test
  void aSumThatCancelsToRoundingIsNotInverted() {
    OperatorAlgebra operators = TestPriors.on(SENSORS).runContext(note -> {}).operators();
    Matrix dense = random(5, 5, 1);
    Operator denseNoise =
        operators
            .dense(dense.times(0.1))
            .plus(operators.dense(dense.times(0.2)))
            .plus(operators.dense(dense.times(-0.3)));
    Operator sparseNoise = operators.diagonal(0.1 + 0.2, 3).plus(operators.diagonal(-0.3, -3));

    assertThat(squares(denseNoise.inverse().toMatrix())).isZero();
    assertThat(squares(sparseNoise.inverse().toMatrix())).isZero();
    assertThat(
            operators
                .diagonal(1, 1e-17)
                .times(operators.diagonal(1e-3, 1))
                .inverse()
                .toMatrix()
                .diagonal())
        .containsExactly(1e3, 0);
  }

  /** Under g1 the highest frequency's gain is then 1e-13: small, but no reason to lose it. */
  @ParameterizedTest
  @ValueSource(strings = {TestPriors.STOCHASTIC, TestPriors.SUBSPACE, TestPriors.BANDLIMITED})
  void hugeWeightsWithAllSamplesAreExactAndGainNothing(String prior) {
    Gfrft gfrft = TestPriors.on(Graph.of(SENSORS.adjacency().times(1e12)));

    Comparison comparison =
        gfrft.study(random(1, 24, 1)).samples(24).priors(Choice.of(prior)).baselines().compare();

    for (Result result : comparison.results().subList(0, 2)) {
      assertThat(result.overall().errorAtOrderOne().orElseThrow().value()).isLessThan(-200);
      assertThat(result.overall().gain()).contains(new Decibels(0, 0));
    }
  }

  @Test
  void rotationsOfTwoGraphsDoNotCancel() {
    Operator one = Gfrft.of(SENSORS).domain(0.4).transform();
    Operator other = Gfrft.of(SyntheticNetwork.path(24).graph()).domain(-0.4).transform();
    Matrix expected = times(one.toMatrix(), other.toMatrix());

    Examples.assertClose(one.times(other).toMatrix(), expected, 1e-12);
    Examples.assertClose(one.times(other).inverse().toMatrix(), expected.transpose(), 1e-12);
    Examples.assertClose(
        one.plus(other.transpose()).toMatrix(),
        one.toMatrix().plus(other.toMatrix().transpose()),
        1e-12);
  }

  @Test
  void nodesNeverReadDoNotLowerTheErrorThatFitReports() {
    Matrix whole = random(200, 24, 3).times(3);
    Matrix partial =
        Matrix.of(200, 24, (row, node) -> node < 8 ? whole.get(row, node) : Double.NaN);
    Fitting fitting = TestPriors.on(SENSORS).fitting(Choice.of(TestPriors.SUBSPACE)).order(1);

    Fit known = fitting.history(whole).fit();
    Fit guessed = fitting.history(partial).fit();

    assertThat(guessed.errorWithoutSamples().orElseThrow())
        .isCloseTo(known.errorWithoutSamples().orElseThrow(), within(0.3));
    assertThat(guessed.validationError().orElseThrow())
        .isCloseTo(known.validationError().orElseThrow(), within(0.7));
    assertThat(guessed.notes()).anyMatch(note -> note.startsWith("16 of 24 nodes have no reading"));
  }

  @Test
  void resultsKeepNoPreparedPriorAliveAndStillEstimate() {
    List<WeakReference<Object>> prepared = new ArrayList<>();
    Prior plain = (Prior) TestPriors.PLUGINS.find(PluginKind.PRIOR, TestPriors.STOCHASTIC).plugin();
    Prior watched =
        new TestPriors.Formula(
            "watched",
            context -> {
              Prior.Prepared made = plain.prepare(context);
              prepared.add(new WeakReference<>(made));
              return made;
            });
    Matrix x = random(1, 24, 1);

    Result result =
        Gfrft.builder(SENSORS)
            .plugins(TestPriors.PLUGINS.with(watched))
            .build()
            .study(x)
            .normalization(Normalization.NONE)
            .priors(Choice.of("watched"))
            .compare()
            .results()
            .get(0);
    System.gc();

    assertThat(prepared).isNotEmpty().allMatch(reference -> reference.get() == null);
    assertThat(decibels(Matrix.ofRows(result.estimate(0, 1)).minus(x)))
        .isCloseTo(result.overall().curve()[50], within(1e-9));
  }

  @Test
  void aPluginThatNeedsAnOptionStopsOnlyAStudyThatNamesIt() {
    Prior needy =
        new TestPriors.Formula(
            "needy",
            context -> {
              throw new BadInputException("option 'width' needs a value");
            });
    Study study =
        Gfrft.builder(SENSORS)
            .plugins(TestPriors.PLUGINS.with(needy))
            .build()
            .study(random(1, 24, 1))
            .orders(Orders.of());

    Comparison comparison = study.compare();

    assertThat(comparison.results())
        .extracting(Result::method)
        .contains(TestPriors.SUBSPACE + "/predefined")
        .noneMatch(method -> method.startsWith("needy"));
    assertThat(comparison.notes()).contains("needy: option 'width' needs a value; it is left out");
    assertThatThrownBy(study.priors(Choice.of("needy"))::compare)
        .hasMessageContaining("'width' needs a value");
  }

  @Test
  void aPluginThatRefusesOneTileIsLeftOutWithoutAnotherSearch() {
    AtomicInteger prepared = new AtomicInteger();
    Prior counted =
        new TestPriors.Formula(
            "counted",
            context -> {
              prepared.incrementAndGet();
              return TestPriors.wiener(context);
            });
    Prior picky =
        new TestPriors.Formula(
            "picky",
            context -> {
              if (context.graph().ids().contains("23")) {
                throw new BadInputException("node 23 has no position");
              }
              return TestPriors.wiener(context);
            });
    Study study =
        Gfrft.builder(SENSORS)
            .plugins(Plugins.installed().with(counted).with(picky))
            .tiles(8)
            .build()
            .study(random(1, 24, 1))
            .orders(Orders.of(0.5));

    Comparison comparison = study.compare();

    assertThat(prepared).hasValue(3);
    assertThat(comparison.notes()).contains("picky: node 23 has no position; it is left out");
    assertThat(comparison.results())
        .extracting(result -> result.overall().bestError())
        .isEqualTo(
            study.priors(Choice.of("counted")).compare().results().stream()
                .map(result -> result.overall().bestError())
                .toList());
  }

  private record Needy(String name, String description) implements Baseline {
    @Override
    public Prepared prepare(Request request) {
      if (request.nodes().length > 4) {
        throw new BadInputException("it takes 4 nodes at most");
      }
      return samples -> new double[request.graph().size()];
    }
  }

  @Test
  void aBaselineThatRefusesOneKIsLeftOutOfAllUnlessItWasNamed() {
    Study study =
        Gfrft.builder(SENSORS)
            .plugins(TestPriors.PLUGINS.with(new Needy("needy", "A test")))
            .build()
            .study(random(1, 24, 1))
            .orders(Orders.of());

    Comparison both = study.samples(4, 6).compare();

    assertThat(both.notes()).contains("needy: it takes 4 nodes at most; it is left out");
    assertThat(both.results()).noneMatch(result -> result.method().equals("needy"));
    assertThatThrownBy(study.baselines(Choice.of("needy"))::compare)
        .hasMessageContaining("4 nodes at most");
    assertThat(study.samples(4).compare().results())
        .anyMatch(result -> result.method().equals("needy"));
  }

  @Test
  void aLimitOfOneThreadKeepsEveryPluginOnTheCallersAndNothingIsSetJvmWide() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();

    TestPriors.builder(SENSORS)
        .threads(1)
        .tiles(8)
        .build()
        .study(random(1, 24, 1))
        .priors(STOCHASTIC)
        .progress(done -> threads.add(Thread.currentThread()))
        .compare();

    assertThat(threads).containsExactly(Thread.currentThread());
    assertThat(System.getProperty("guice_bytecode_gen_option")).isNull();
  }

  @Test
  void aDecoderFromAPriorThatClaimsToBeLinearIsRefusedByName() {
    Prior covert =
        new TestPriors.Formula(
            "covert", context -> (NonlinearPrior.Prepared) setting -> samples -> new double[24]);
    Study study =
        Gfrft.builder(SENSORS)
            .plugins(TestPriors.PLUGINS.with(covert))
            .build()
            .study(random(1, 24, 1))
            .priors(Choice.of("covert"));

    assertThatThrownBy(study::compare)
        .hasMessageContainingAll("'covert'", "implement NonlinearPrior");
  }
}

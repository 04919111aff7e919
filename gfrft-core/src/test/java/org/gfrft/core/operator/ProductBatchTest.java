package org.gfrft.core.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gfrft.core.Examples.ALGEBRA;
import static org.gfrft.core.Examples.assertClose;
import static org.gfrft.core.Examples.random;
import static org.gfrft.core.Examples.sensors;
import static org.gfrft.oracle.Textbook.identity;
import static org.gfrft.oracle.Textbook.times;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gfrft.api.Matrix;
import org.gfrft.api.Operator;
import org.gfrft.api.Response;
import org.gfrft.core.Examples;
import org.gfrft.core.method.Noise;
import org.gfrft.core.transform.FractionalTransform;
import org.gfrft.oracle.Paper;
import org.gfrft.oracle.Textbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wiener's decoder at many orders side by side, against the dense formula at each. */
class ProductBatchTest {
  private static final int SIZE = 31;
  private static final int SAMPLES = 7;
  private static final Response G1 = Response.named("g1");
  private static final Response LOWPASS = Response.named("lowpass");
  private static final FractionalTransform TRANSFORM = Examples.transform(sensors(SIZE));

  private final OperatorAlgebra algebra = new OperatorAlgebra(TRANSFORM);

  private Chain wiener(double order, Response filter, Response power, double scale, Noise noise) {
    Operator sampling = algebra.domain(order).unfolding(filter, SAMPLES).transpose();
    Operator basis = algebra.domain(1).filter(power).times(scale).times(sampling.transpose());
    return (Chain)
        basis.times(sampling.times(basis).plus(noise.covariance(sampling, algebra)).inverse());
  }

  private static boolean isDeferred(Chain chain) {
    return chain.factors().stream().anyMatch(Deferred.class::isInstance);
  }

  @ParameterizedTest
  @CsvSource({"0,0,1", "0,0,25", "0.3,0,2", "0,0.2,2", "0.3,0.2,25"})
  void aBatchGivesTheDenseFormulasEstimates(double atNodes, double onSamples, int signals) {
    double[] orders = {0.3, -0.6, 0.95, 0, 1, 1.7};
    Matrix samples = random(SAMPLES, signals, 1);
    List<ProductBatch.Product> products = new ArrayList<>();
    for (double order : orders) {
      Chain decoder = wiener(order, G1, LOWPASS, 2, new Noise(atNodes, onSamples));
      assertThat(isDeferred(decoder)).isEqualTo(order != Math.rint(order));
      products.add(new ProductBatch.Product(decoder, samples));
      products.add(new ProductBatch.Product(decoder.times(-3), samples));
    }

    new ProductBatch(algebra).compute(products);

    for (int i = 0; i < orders.length; i++) {
      Paper paper = new Paper(TRANSFORM.spectrum(), orders[i], SAMPLES);
      Matrix s = paper.spectralSampler;
      Matrix noise =
          times(s, s.transpose())
              .times(atNodes * atNodes)
              .plus(identity(SAMPLES).times(onSamples * onSamples));
      Matrix expected = times(Paper.stochastic(s, paper.covariance.times(2), noise), samples);
      assertClose(products.get(2 * i).value(), expected, 1e-9);
      assertClose(products.get(2 * i + 1).value(), expected.times(-3), 1e-9);
    }
  }

  @Test
  void oneBatchKeepsOtherFiltersWeightsAndNoisesApart() {
    Matrix samples = random(SAMPLES, 1, 2);
    List<Chain> decoders =
        List.of(
            wiener(0.4, G1, LOWPASS, 1, Noise.NONE),
            wiener(0.4, Response.named("g2"), LOWPASS, 1, Noise.NONE),
            wiener(0.4, G1, Response.named("rising"), 1, Noise.NONE),
            wiener(0.4, G1, LOWPASS, 1, new Noise(0, 1)),
            wiener(0.4, G1, LOWPASS, 5, new Noise(0, 1)));
    List<ProductBatch.Product> products =
        decoders.stream().map(decoder -> new ProductBatch.Product(decoder, samples)).toList();

    new ProductBatch(algebra).compute(products);

    for (int i = 0; i < decoders.size(); i++) {
      assertClose(
          products.get(i).value(), ALGEBRA.multiply(decoders.get(i).toMatrix(), samples), 1e-10);
    }
  }

  /**
   * The estimate does not depend on the covariance's scale. The last two leave a double's range.
   */
  @ParameterizedTest
  @CsvSource({"1,0", "1e280,1e140", "1e-200,1e-140", "1e-200,1e140", "1e200,1e-140"})
  void numbersOfAnySizeGiveTheSameEstimate(double scale, double size) {
    Matrix samples = random(SAMPLES, 1, 3);
    ProductBatch.Product product =
        new ProductBatch.Product(wiener(0.5, G1, LOWPASS, scale, Noise.NONE), samples.times(size));

    new ProductBatch(algebra).compute(List.of(product));

    assertClose(
        product.value(),
        wiener(0.5, G1, LOWPASS, 1, Noise.NONE).apply(samples).times(size),
        1e-10 * size);
  }

  @Test
  void anInverseThatMightLoseRankIsComputedAtOnceAndSaysSo() {
    Response fewModes = (lambda, top) -> lambda == 0 ? 1 : 0;
    Response steep = (lambda, top) -> Math.exp(-40 * lambda / top);
    Response negative = (lambda, top) -> 0.5 - lambda / top;

    assertThat(wiener(0.5, G1, fewModes, 1, Noise.NONE).accuracy().rankDeficient()).isTrue();
    assertThat(wiener(0.5, fewModes, LOWPASS, 1, Noise.NONE).accuracy().rankDeficient()).isTrue();
    assertThat(
            Stream.of(fewModes, steep, negative)
                .map(power -> wiener(0.5, G1, power, 1, Noise.NONE)))
        .noneMatch(ProductBatchTest::isDeferred);
  }

  @Test
  void aDeferredSumOrInverseIsAnOperatorLikeAnyOther() {
    Operator sampling = algebra.domain(0.3).unfolding(G1, SAMPLES).transpose();
    Operator gram = sampling.times(algebra.domain(1).filter(LOWPASS)).times(sampling.transpose());
    Operator sum = algebra.identity(SAMPLES).times(0.5).plus(gram).plus(algebra.identity(SAMPLES));
    Paper paper = new Paper(TRANSFORM.spectrum(), 0.3, SAMPLES);
    Matrix expected =
        times(paper.spectralSampler, paper.covariance, paper.spectralSampler.transpose())
            .plus(identity(SAMPLES).times(1.5));

    assertThat(isDeferred((Chain) sum)).isTrue();
    assertClose(sum.toMatrix(), expected, 1e-10);
    assertClose(
        sum.times(4).inverse().transpose().toMatrix(), Textbook.pinv(expected).times(0.25), 1e-10);
    assertClose(sum.inverse().inverse().plus(sum.times(-2)).toMatrix(), expected.times(-1), 1e-10);
    assertClose(
        gram.plus(algebra.identity(SAMPLES).times(-9)).inverse().toMatrix(),
        Textbook.pinv(expected.minus(identity(SAMPLES).times(10.5))),
        1e-10);
  }

  @Test
  void iteratingPaysForFewSignalsAtManyOrders() {
    OperatorAlgebra large = new OperatorAlgebra(Examples.transform(sensors(90)));
    Operator sampling = large.domain(0.5).unfolding(G1, 45).transpose();
    Chain inverse =
        (Chain)
            sampling.times(large.domain(1).filter(LOWPASS)).times(sampling.transpose()).inverse();

    assertThat(ProductBatch.pays(inverse, 1, 51)).isTrue();
    assertThat(ProductBatch.pays(inverse, 30, 51)).isFalse();
    assertThat(ProductBatch.pays(inverse, 1, 2)).isFalse();
    assertThat(ProductBatch.pays(large.dense(random(90, 45, 1)).times(inverse), 1, 51))
        .as("a dense factor to keep")
        .isFalse();
  }
}

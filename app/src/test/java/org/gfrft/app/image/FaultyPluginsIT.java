package org.gfrft.app.image;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin of any kind that throws, or returns a wrong shape or NaN, is named with its jar. */
@DisabledOnOs(OS.WINDOWS)
class FaultyPluginsIT {
  @TempDir static Path scratch;

  @BeforeAll
  static void build() throws Exception {
    new JarBuilder(scratch)
        .source(
            "Fault",
            """
            package outside;
            import org.gfrft.api.*;
            import org.gfrft.api.spi.*;
            class Fault {
              static Matrix matrix(int rows, int columns) {
                return switch (System.getenv("FAULT")) {
                  case "shape" -> Matrix.of(rows + 1, columns, (i, j) -> 1);
                  case "NaN" -> Matrix.of(rows, columns, (i, j) -> Double.NaN);
                  default -> Fault.<RuntimeException>raise(new java.io.IOException("broke down"));
                };
              }
              static Recovery recovery(Context context, Setting setting) {
                Matrix basis = matrix(context.graph().size(), setting.samples());
                Operators make = context.operators();
                return new Recovery(make.dense(basis), make.identity(setting.samples()));
              }
              // Other JVM languages throw checked exceptions undeclared.
              static <E extends Exception> Matrix raise(Exception e) throws E { throw (E) e; }
            }
            """)
        .plugin(
            "Prior",
            "faulty",
            "public Prepared prepare(Context c) { return s -> Fault.recovery(c, s); }")
        .plugin(
            "ReconstructionMode",
            "faulty",
            "public Prepared prepare(Context c) { return s -> Fault.recovery(c, s); }")
        .plugin(
            "Sampler",
            "faulty",
            """
            public Prepared prepare(Request r) {
              return domain -> r.operators().dense(Fault.matrix(r.samples(), r.graph().size()));
            }""")
        .plugin(
            "Baseline",
            "faulty",
            """
            public Prepared prepare(Request r) {
              return samples -> Fault.matrix(r.graph().size(), 1).column(0);
            }""")
        .plugin(
            "Transform",
            "faulty",
            """
            public Matrix variation(Request r) {
              return Fault.matrix(r.graph().size(), r.graph().size());
            }""")
        .plugin(
            "LinearAlgebra",
            "faulty",
            """
            public int threshold() { return Integer.MAX_VALUE; }
            public Eigen eigen(Matrix a) { return new Eigen(a.row(0), Fault.matrix(a.rows(), a.rows())); }
            public Matrix multiply(Matrix a, Matrix b) { return null; }
            public Svd svd(Matrix a) { return null; }
            public Optional<Matrix> solve(Matrix a, Matrix b) { return null; }
            public int determinantSign(Matrix a) { return 0; }""")
        .build(scratch.resolve("plugins/faulty.jar"));
    Launch.in(scratch)
        .run(
            "generate --nodes 20 --pattern readings --count 40 --out whole.csv --out-graph graph.csv")
        .output();
    Launch.in(scratch)
        .run("generate --nodes 20 --pattern readings --count 40 --gaps 0.1 --out gaps.csv")
        .output();
  }

  @ParameterizedTest(name = "{0} --{1}")
  @CsvSource({
    "compare --signals whole.csv --rows 0, prior",
    "compare --signals whole.csv --rows 0 --prior subspace, mode",
    "compare --signals whole.csv --rows 0 --prior subspace, sampler",
    "compare --signals whole.csv --rows 0 --prior subspace, baseline",
    "transform --signals whole.csv --order 0.5, transform",
    "transform --signals whole.csv --order 0.5, backend",
    "fit --history whole.csv, prior",
    "fill --signals gaps.csv, prior"
  })
  void faultIsLaidAtThePluginsDoor(String command, String kind) throws Exception {
    String line =
        command + " --graph graph.csv --plugins plugins --out result --" + kind + " faulty";
    Launch gfrft = Launch.in(scratch);
    String named = kind + " 'faulty'";

    gfrft.with("FAULT", "throw").run(line).failedWith(1, named, "faulty.jar", "broke down");
    gfrft.with("FAULT", "shape").run(line).failedWith(1, named, "faulty.jar", "×", ", not ");
    gfrft.with("FAULT", "NaN").run(line).failedWith(1, named, "faulty.jar", "NaN");
    assertThat(scratch.resolve("result")).doesNotExist();
  }
}

package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.LearningOptions;
import org.gfrft.app.cli.LearningOptions.Material;
import org.gfrft.app.cli.ResultOptions.Destination;
import org.gfrft.app.io.graph.Network;
import org.gfrft.app.io.output.Output;
import org.gfrft.app.io.table.Columns;
import org.gfrft.app.io.table.SignalTable;
import org.gfrft.app.model.ModelFile;
import org.gfrft.app.model.SavedModel;
import org.gfrft.app.render.Format;
import org.gfrft.app.render.Json;
import org.gfrft.app.render.Provenance;
import org.gfrft.app.view.FitView;
import org.gfrft.core.Fit;
import org.gfrft.core.Fitting;
import org.gfrft.core.Normalization;
import org.gfrft.core.PluginKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = {
      "Learn a model that reduces each row to K numbers, for sample and reconstruct.",
      "It prints the error to expect, measured on held-out blocks of --history.",
      ""
    })
final class FitCommand extends JobCommand {
  @Option(names = "--out", paramLabel = "MODEL.npz", required = true, description = "The model.")
  private @Nullable Path out;

  @Option(names = "-k", paramLabel = "K", description = "Samples. Default: N/5.")
  private @Nullable Integer samples;

  @Option(
      names = "--sampler",
      paramLabel = "NAME",
      description = "spectral (default), principal or nodes.")
  private String sampler = "spectral";

  @Option(
      names = "--at",
      paramLabel = "ID",
      split = ",",
      description = "What --sampler nodes reads.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "A|auto|each",
      description =
          "A number, the history's choice (default), or each row's best as one more column.")
  private String order = "auto";

  @Option(
      names = "--orders",
      paramLabel = "START:STEP:END",
      description = "What auto and each choose from, besides 1. Default: 0:0.02:1.")
  private String orders = "0:0.02:1";

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      description = "The sampling filter. Default: g1.")
  private String filter = "g1";

  @Option(names = "--mode", paramLabel = "NAME", description = "Default: unconstrained.")
  private String mode = "unconstrained";

  @Option(
      names = "--normalize",
      paramLabel = "center|none",
      description =
          "center stores each row's mean as one more column. Default: center without --history, except for --sampler nodes.")
  private @Nullable Normalization normalization;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds a sampler that draws. Default: 0.")
  private long seed;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Of the printed errors: ${COMPLETION-CANDIDATES}. Default: table.")
  private Format format = Format.TABLE;

  @Mixin private LearningOptions options = new LearningOptions();

  @Override
  protected void run(Job job) {
    if (Objects.requireNonNull(out).toString().equals("-")) {
      throw new BadInputException("--out takes a file: standard output is for the errors");
    }
    Output output = job.output(out);
    Destination destination = new Destination(job, job.output(null), format);
    Material material = options.read(job);
    Fit fit = fitting(job, material).fit();
    if (!at.isEmpty() && fit.nodes().isEmpty()) {
      throw new BadInputException("--at names the nodes of --sampler nodes, not of " + sampler);
    }
    fit.notes().forEach(job::note);
    Network network = material.network();
    Columns columns =
        material
            .history()
            .map(SignalTable::columns)
            .orElseGet(() -> Columns.of(List.of(), network.graph().ids()));
    SavedModel saved = SavedModel.of(fit.model(), network.nodes(), columns, fit.nodes());
    Provenance provenance = job.provenance(seed, material.gfrft().backend());
    ModelFile.write(saved, json -> record(json, material, fit, provenance), output);
    destination.write(
        new FitView(fit, saved.id(), material.prior() + "/" + mode, sampler), () -> provenance);
  }

  private Fitting fitting(Job job, Material material) {
    Fitting fitting =
        material
            .gfrft()
            .fitting(material.prior())
            .sampler(job.choice(PluginKind.SAMPLER, sampler, material.inputs()))
            .mode(job.choice(PluginKind.MODE, mode, material.inputs()))
            .filter(Response.named(filter))
            .orders(Arguments.orders(orders))
            .seed(seed)
            .progress(job.progress());
    material.history().ifPresent(table -> fitting.history(table.values()));
    if (samples != null) {
      fitting.samples(samples);
    }
    if (!at.isEmpty()) {
      fitting.nodes(Arguments.nodes("--at", at, material.network().graph()));
    }
    if (normalization != null) {
      // A model is linear, so scaling a row to norm 1 and back would change nothing.
      fitting.storeRowMean(normalization != Normalization.NONE);
    }
    return switch (order) {
      case "auto" -> fitting;
      case "each" -> fitting.orderForEachRow();
      default -> fitting.order(fixedOrder());
    };
  }

  private double fixedOrder() {
    try {
      return Double.parseDouble(order);
    } catch (NumberFormatException e) {
      throw new BadInputException("--order takes a number, auto or each, not '" + order + "'", e);
    }
  }

  private void record(Json json, Material material, Fit fit, Provenance provenance) {
    json.name("plugins")
        .object(
            () -> {
              json.field("transform", options.transform());
              json.field("sampler", sampler);
              json.field("prior", material.prior());
              json.field("mode", mode);
            });
    json.name("options")
        .object(
            () -> {
              json.field("k", fit.model().samples());
              json.field("filter", filter);
              json.field("order", order);
            });
    json.field("mse_validation_db", fit.validationError().orElse(Double.NaN));
    json.field("notes", fit.notes());
    provenance.writeFields(json);
  }
}

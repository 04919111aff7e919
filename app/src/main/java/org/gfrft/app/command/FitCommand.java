package org.gfrft.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gfrft.api.BadInputException;
import org.gfrft.api.Response;
import org.gfrft.app.cli.Arguments;
import org.gfrft.app.cli.BlockOptions;
import org.gfrft.app.cli.Flags;
import org.gfrft.app.cli.Job;
import org.gfrft.app.cli.JobCommand;
import org.gfrft.app.cli.LearningOptions;
import org.gfrft.app.cli.LearningOptions.Material;
import org.gfrft.app.cli.ResultOptions.Destination;
import org.gfrft.app.cli.RowNames;
import org.gfrft.core.Blocks;
import org.gfrft.core.Fit;
import org.gfrft.core.Fitting;
import org.gfrft.core.Gfrft;
import org.gfrft.core.Normalization;
import org.gfrft.core.PluginKind;
import org.gfrft.io.Nodes;
import org.gfrft.io.SavedModel;
import org.gfrft.io.SignalTable;
import org.gfrft.io.output.Output;
import org.gfrft.io.output.Suffixes;
import org.gfrft.report.render.Format;
import org.gfrft.report.render.Provenance;
import org.gfrft.report.view.FitView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description = {
      "Learn a model that reduces each row to K numbers, for sample and reconstruct.",
      "It prints the error to expect, measured on held-out stretches of --history.",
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
  private @Nullable String sampler;

  @Option(
      names = "--at",
      paramLabel = "ID",
      split = ",",
      description = "What --sampler nodes reads.")
  private List<String> at = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "A|WORD",
      description =
          "A number; auto, the history's choice (default); planes or tiles, its choice for each; or each, every row's best as one more column.")
  private String order = "auto";

  @Option(
      names = "--orders",
      paramLabel = "START:STEP:END",
      description = "What auto, tiles and each choose from, besides 1. Default: 0:0.02:1.")
  private @Nullable String orders;

  @Option(
      names = "--filter",
      paramLabel = "NAME",
      description = "The sampling filter. Default: g1.")
  private @Nullable String filter;

  @Option(names = "--mode", paramLabel = "NAME", description = "Default: unconstrained.")
  private @Nullable String mode;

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

  @Mixin private BlockOptions block = new BlockOptions();
  @Mixin private LearningOptions options = new LearningOptions();

  @Override
  protected void run(Job job) {
    if (Objects.requireNonNull(out).toString().equals("-")) {
      throw new BadInputException("--out takes a file: standard output is for the errors");
    }
    Output output = job.output(out, Suffixes.MODEL);
    Destination destination = new Destination(job, job.output(null, format.suffixes()), format);
    Material material = options.read(job);
    Fit fit = fitting(job, material).fit();
    if (!at.isEmpty() && fit.nodes().isEmpty() && fit.model().blocks().rows() == 1) {
      throw new BadInputException(
          "--at names the nodes of --sampler nodes, not of "
              + fit.plugins().get(PluginKind.SAMPLER));
    }
    fit.notes().forEach(job::note);
    SavedModel saved =
        material
            .history()
            .map(history -> SavedModel.of(fit, history))
            .orElseGet(() -> SavedModel.of(fit, material.network().nodes()));
    Provenance provenance = job.provenance(seed, material.gfrft().backend());
    saved.withProvenance(record(fit, provenance)).save(output.stream());
    destination.write(
        new FitView(fit, saved.id(), material.gfrft().tiles().size(), Flags.CONTROLS),
        () -> provenance);
  }

  private Fitting fitting(Job job, Material material) {
    Gfrft gfrft = material.gfrft();
    Nodes nodes = material.network().nodes();
    Fitting fitting =
        material
            .prior()
            .map(gfrft::fitting)
            .orElseGet(gfrft::fitting)
            .seed(seed)
            .progress(job.progress());
    job.choice(PluginKind.SAMPLER, sampler, nodes).ifPresent(fitting::sampler);
    job.choice(PluginKind.MODE, mode, nodes).ifPresent(fitting::mode);
    if (filter != null) {
      fitting.filter(Response.named(filter));
    }
    if (orders != null) {
      fitting.orders(Arguments.orders(orders));
    }
    Optional<Blocks> blocks = block.blocks(job, true);
    blocks.ifPresent(fitting::blocks);
    if (material.history().isPresent()) {
      SignalTable past = material.history().get();
      fitting.rowNames(RowNames.of(past));
      if (blocks.isPresent()) {
        fitting.history(past.values(), past.timesOrRows());
      } else {
        fitting.history(past.values());
      }
    }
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
    boolean searches =
        material.history().isPresent() && List.of("auto", "planes", "tiles").contains(order);
    job.flags().useIf(searches || order.equals("each"), "--orders");
    job.flags().useIf(!order.equals("each"), "--tile");
    // The default sampler draws nothing, and validation draws only in place of missing readings.
    boolean gaps = material.history().filter(past -> !past.values().isFinite()).isPresent();
    job.flags().useIf(sampler != null || gaps, "--seed");
    return switch (order) {
      case "auto" -> fitting;
      case "each" -> fitting.orderForEachRow();
      case "planes" -> fitting.orderForEachPlane();
      case "tiles" -> fitting.orderForEachTile();
      default -> fitting.order(fixedOrder());
    };
  }

  private double fixedOrder() {
    try {
      return Double.parseDouble(order);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "--order takes a number, auto, planes, tiles or each, not '" + order + "'", e);
    }
  }

  private Map<String, @Nullable Object> record(Fit fit, Provenance provenance) {

    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("k", fit.model().samples());
    settings.put("filter", fit.filter().toString());
    settings.put("order", order);
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    fields.put("options", settings);

    fields.putAll(provenance.fields());
    return fields;
  }
}

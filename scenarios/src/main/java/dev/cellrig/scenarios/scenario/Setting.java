package dev.cellrig.scenarios.scenario;

import dev.cellrig.scenarios.input.Source;
import dev.cellrig.scenarios.input.Spelling;
import dev.cellrig.scenarios.input.Text;
import dev.cellrig.scenarios.steps.End;
import dev.cellrig.scenarios.steps.Micros;
import dev.cellrig.scenarios.units.Dimension;
import dev.cellrig.scenarios.units.Quantity;
import dev.cellrig.scenarios.yaml.Fields;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a step inherits from the file and the blocks around it.
 *
 * @param files the file that it stands in, after those that include it
 * @param inLoop whether a repeat or for_each is around it
 * @param stopped whether a block around it has a stop
 * @param timed whether a block around it has a duration
 */
record Setting(
    List<Source> files,
    Params params,
    long tagBits,
    double sampleMicros,
    int depth,
    boolean inLoop,
    boolean stopped,
    boolean timed) {
  private static final double LEAST_SAMPLE_MICROS = 10;

  /** At the top of a scenario, where recording is once a second. */
  static Setting top(Source file, Params params) {
    return new Setting(List.of(file), params, 0, Micros.PER_SECOND, 0, false, false, false);
  }

  Source file() {
    return files.get(files.size() - 1);
  }

  Setting with(Params other) {
    return new Setting(files, other, tagBits, sampleMicros, depth, inLoop, stopped, timed);
  }

  Setting tagged(long bits) {
    return new Setting(files, params, tagBits | bits, sampleMicros, depth, inLoop, stopped, timed);
  }

  /** With the {@code sample} key of a file or a step applied, if it has one. */
  Setting sampled(Fields fields) {
    return fields.optional("sample", node -> sampled(params.text(node))).orElse(this);
  }

  /** Recording at a rate such as "10 Hz", or a period such as "10 s". */
  Setting sampled(Text text) {
    Quantity quantity = Quantity.parse(text);
    boolean isRate = quantity.dimension().equals(Dimension.FREQUENCY);
    if (!isRate && !quantity.dimension().equals(Dimension.TIME)) {
      throw text.error(
          "expected a rate such as 10 Hz or a period such as 10 s, but found "
              + Spelling.quote(text.value()));
    }
    double micros =
        isRate ? Micros.PER_SECOND / quantity.value() : Micros.PER_SECOND * quantity.value();
    if (!(micros >= LEAST_SAMPLE_MICROS - 1e-9 && micros <= 366 * 86400.0 * Micros.PER_SECOND)) {
      throw text.error("sampling must lie between 100 kHz and once a year");
    }
    return new Setting(files, params, tagBits, micros, depth, inLoop, stopped, timed);
  }

  /** Inside a block that ends so. */
  Setting inside(End end, boolean loop) {
    return new Setting(
        files,
        params,
        tagBits,
        sampleMicros,
        depth + 1,
        inLoop || loop,
        stopped || !end.stops().isEmpty(),
        timed || end.isTimed());
  }

  Setting including(Source file) {
    List<Source> more = Stream.concat(files.stream(), Stream.of(file)).toList();
    return new Setting(more, params, tagBits, sampleMicros, depth, inLoop, stopped, timed);
  }
}

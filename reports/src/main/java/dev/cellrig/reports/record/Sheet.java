package dev.cellrig.reports.record;

import dev.cellrig.scenarios.signals.Channel;
import dev.cellrig.scenarios.signals.Roster;
import dev.cellrig.scenarios.signals.Signal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One data file of a run: that of the terminals, or of one device of a circuit.
 *
 * @param base where its own signals begin in a sample
 * @param columns time, voltage and current come first
 */
record Sheet(String id, int base, List<Column> columns) {
  private static final Set<Signal> SHARED =
      Set.of(Signal.TIME, Signal.UNIX_TIME, Signal.STEP, Signal.CYCLE);

  /** A column, with the place of its value in a sample. */
  record Column(String header, int slot, double siPerUnit, int decimals) {
    static Column of(BdfColumn column, int base) {
      return new Column(
          column.header(), base + column.signal().slot(), column.siPerUnit(), column.decimals());
    }
  }

  /**
   * A run's files. A channel is in that of the device whose name it starts with, or else in that of
   * the terminals.
   */
  static List<Sheet> of(Manifest manifest) {
    Roster roster = manifest.roster();
    List<BdfColumn> known = BdfColumn.of(manifest.mode());
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    Sheet terminals =
        new Sheet(
            manifest.device().id(),
            0,
            known.stream()
                .map(column -> Column.of(column, 0))
                .collect(Collectors.toCollection(ArrayList::new)));
    for (String id : roster.ids()) {
      int base = Roster.base(sheets.size());
      sheets.put(
          id,
          new Sheet(
              id,
              base,
              known.stream()
                  .filter(
                      column ->
                          SHARED.contains(column.signal())
                              || Roster.OF_A_DEVICE.contains(column.signal()))
                  .map(column -> Column.of(column, SHARED.contains(column.signal()) ? 0 : base))
                  .collect(Collectors.toCollection(ArrayList::new))));
    }
    int slot = Roster.base(roster.members().size());
    for (Channel channel : roster.channels()) {
      String header = channel.name() + " / " + channel.unit().replace("fraction", "1");
      sheets
          .getOrDefault(channel.name().split("\\.", -1)[0], terminals)
          .columns
          .add(new Column(header, slot++, 1, 6));
    }
    return Stream.concat(Stream.of(terminals), sheets.values().stream()).toList();
  }
}

package dev.cellrig.drivers.dialect;

import dev.cellrig.drivers.profile.Access;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Modbus registers that are read in one request. */
record Block(boolean input, int address, int count) {
  private static final int MOST_REGISTERS = 125;

  /**
   * The fewest blocks that cover the registers, spanning no more than {@code bridge} unused ones at
   * a time.
   */
  static List<Block> covering(Collection<Access.Registers> wanted, int bridge) {
    List<Access.Registers> sorted = new ArrayList<>(wanted);
    sorted.sort(
        Comparator.comparing(Access.Registers::input).thenComparingInt(Access.Registers::address));
    List<Block> blocks = new ArrayList<>();
    for (Access.Registers next : sorted) {
      Block last = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
      int end = next.address() + next.count();
      if (last != null
          && last.input == next.input()
          && next.address() <= last.address + last.count + bridge
          && end - last.address <= MOST_REGISTERS) {
        blocks.set(
            blocks.size() - 1,
            new Block(last.input, last.address, Math.max(last.count, end - last.address)));
      } else {
        blocks.add(new Block(next.input(), next.address(), next.count()));
      }
    }
    return blocks;
  }

  boolean covers(Access.Registers registers) {
    return registers.input() == input
        && registers.address() >= address
        && registers.address() + registers.count() <= address + count;
  }
}

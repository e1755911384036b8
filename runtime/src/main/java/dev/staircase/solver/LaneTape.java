package dev.staircase.solver;

import java.util.Arrays;

/** A tape wired to the lanes that it reads. Nothing is copied in or out. */
final class LaneTape {
  final double[][] outputs;
  private final Lanes lanes;
  private final Tape tape;
  private final double[][] slots;

  LaneTape(Lanes lanes, Tape tape, double[][] first, double[][] second) {
    this.lanes = lanes;
    this.tape = tape;
    slots = new double[tape.slotCount][];
    slots[0] = new double[lanes.width()];
    Arrays.fill(slots[0], 1);
    System.arraycopy(first, 0, slots, 1, tape.firstInputs);
    System.arraycopy(second, 0, slots, 1 + tape.firstInputs, tape.secondInputs);
    for (int i = 1 + tape.firstInputs + tape.secondInputs; i < slots.length; i++) {
      slots[i] = new double[lanes.width()];
    }
    outputs = new double[tape.outputs.length][];
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = slots[tape.outputs[i]];
    }
  }

  void run() {
    lanes.run(tape, slots);
  }
}

package dev.staircase.solver.plan;

import dev.staircase.solver.tape.Tape;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The tables of one case of a model: where its stage stands among the others, every list of {@link
 * Slots}, and a tape for each {@link Routine}. The tapes share one array of values. Immutable.
 */
public final class ModelTables {
  /** Of the tables that today's generator writes. */
  public static final int FORMAT = 1;

  /** Counted from 0. */
  public final int stage;

  /** For each parameter of the stage, its place among the model's parameters and then unknowns. */
  public final int[] sources;

  /** For each unknown of the stage, its place among those of the model. */
  public final int[] targets;

  private final double[] initial;
  private final int[][] slots;
  private final Tape[] routines;

  ModelTables(
      int stage, int[] sources, int[] targets, double[] initial, int[][] slots, Tape[] routines) {
    this.stage = stage;
    this.sources = sources;
    this.targets = targets;
    this.initial = initial;
    this.slots = slots;
    this.routines = routines;
    assert sources.length == slots(Slots.PARAMETERS).length : "every parameter has a source";
  }

  public static ModelTables decode(String text) {
    if (text.indexOf(' ') >= 0) {
      return FirstModelTables.decode(text);
    }
    TableReader tables = new TableReader(text);
    TemplatePlan.requireFormat(tables.nextInt(), FORMAT);
    boolean strict = tables.nextInt() != 0;
    int stage = tables.nextInt();
    int[] sources = tables.nextInts();
    int[] targets = tables.nextInts();
    int[][] slots = tables.nextRows();
    Tape[] routines = new Tape[Routine.values().length];
    for (int i = 0; i < routines.length; i++) {
      routines[i] = tables.nextTape(strict);
    }
    double[] initial = new double[routines[0].slotCount];
    initial[0] = 1;
    return new ModelTables(stage, sources, targets, initial, slots, routines);
  }

  /** The declared unknowns of the stage. */
  public int variableCount() {
    return targets.length;
  }

  /** An array for the routines to work in, with the constants in place. */
  public double[] newValues() {
    // An interpreter takes up to one more slot for each instruction, which has two words or more.
    int room = initial.length;
    for (Tape routine : routines) {
      room = Math.max(room, routine.slotCount + routine.code.length / 2);
    }
    return Arrays.copyOf(initial, room);
  }

  /**
   * The slots that depend on the parameters alone, and that screening, recovery or evaluation need.
   */
  public int[] invariants() {
    BitSet prepared = slotsOf(Slots.PARAMETERS);
    Tape prepare = tape(Routine.PREPARE);
    for (int at = 0; at < prepare.code.length; at = prepare.next(at)) {
      prepared.set(prepare.code[at]);
    }
    BitSet needed =
        slotsOf(
            Slots.SIGNS,
            Slots.EARLY,
            Slots.RECOVERED,
            Slots.EQUATIONS,
            Slots.POSITIVE,
            Slots.NOT_NEGATIVE,
            Slots.NOT_ZERO,
            Slots.OBJECTIVE);
    for (Routine routine : new Routine[] {Routine.SCREEN, Routine.RECOVER, Routine.EVALUATE}) {
      Tape tape = tape(routine);
      for (int at = 0; at < tape.code.length; at = tape.next(at)) {
        // What a later routine overwrites was only scratch space.
        prepared.clear(tape.code[at]);
        for (int operand : tape.operands(at)) {
          needed.set(operand);
        }
      }
    }
    needed.and(prepared);
    return needed.stream().toArray();
  }

  private BitSet slotsOf(Slots... lists) {
    BitSet all = new BitSet();
    for (Slots list : lists) {
      for (int slot : slots(list)) {
        all.set(slot);
      }
    }
    return all;
  }

  @SuppressWarnings("EnumOrdinal") // The tables are in this order.
  public int[] slots(Slots list) {
    return slots[list.ordinal()].clone();
  }

  @SuppressWarnings("EnumOrdinal")
  public Tape tape(Routine routine) {
    return routines[routine.ordinal()];
  }
}

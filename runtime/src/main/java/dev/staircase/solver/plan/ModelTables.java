package dev.staircase.solver.plan;

import dev.staircase.field.Rational;
import dev.staircase.solver.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The tables of one case of a stage: every list of {@link Slots}, and a tape for each {@link
 * Routine}. The tapes share one array of values. Immutable.
 */
public final class ModelTables {
  /** Of the tables that today's generator writes. */
  public static final int FORMAT = 1;

  /** The kinds of a closed form's steps: a polynomial in one unknown, lowest coefficient first. */
  public static final int POLYNOMIAL = 0;

  /** The equation a cos + b sin + c = 0, with its discriminant for a fourth coefficient. */
  public static final int HARMONIC = 1;

  /** The angle that turns one vector of the plane into another. */
  public static final int ROTATION = 2;

  /**
   * For each step of a closed form: its kind, three places for a root as {@link Slots#JOINTS} has
   * them, and for each coefficient the places of its value, its drift and its size.
   */
  public final int[][] steps;

  /** The ways to cut a loop of joints, the best first. Empty where no eigenvalues are needed. */
  public final int[] cuts;

  /** Of a closed form or a loop, in the first turn of its angles. */
  public final int mostRoots;

  private final int variableCount;

  /** Whether the highest objective comes first. */
  public final boolean maximizes;

  /** Whether the case has solutions only at instances where another is in doubt. */
  public final boolean isReserve;

  /** That of each of the {@link Slots#ANGLES}. */
  public final double[] periods;

  /** How many solutions to keep room for, for each one in the first turn of its angles. */
  public final int mostTurns;

  private final TableReader.@Nullable Section exactConstants;
  private final double[] initial;
  private final int[][] slots;
  private final Tape[] routines;

  /**
   * Of a model with one stage and one turn, in radians, whose constants are known as doubles only.
   */
  ModelTables(int variableCount, double[] initial, int[][] slots, Tape[] routines) {
    this.initial = initial;
    this.slots = slots;
    this.routines = routines;
    this.variableCount = variableCount;
    steps = new int[0][];
    cuts = new int[0];
    mostRoots = 0;
    maximizes = false;
    isReserve = false;
    periods = new double[slots(Slots.ANGLES).length];
    Arrays.fill(periods, 2 * Math.PI);
    mostTurns = 1;
    exactConstants = null;
  }

  private ModelTables(TableReader tables) {
    TemplatePlan.requireFormat(tables.nextInt(), FORMAT);
    boolean isTrial = tables.nextInt() != 0;
    variableCount = tables.nextInt();
    maximizes = tables.nextInt() != 0;
    isReserve = tables.nextInt() != 0;
    periods = tables.nextDoubles();
    mostTurns = tables.nextInt();
    slots = tables.nextRows();
    steps = tables.nextRows();
    cuts = tables.nextInts();
    mostRoots = tables.nextInt();
    routines = new Tape[tables.nextInt()];
    for (int i = 0; i < routines.length; i++) {
      routines[i] = tables.nextTape(isTrial);
    }
    exactConstants = tables.nextInt() == 0 ? null : tables.nextSection();
    initial = new double[routines[0].slotCount];
    initial[0] = 1;
  }

  public static ModelTables decode(String text) {
    return text.indexOf(' ') >= 0
        ? FirstModelTables.decode(text)
        : new ModelTables(new TableReader(text));
  }

  /** Reads how the stages of a model are connected. */
  public static int[][] wiring(String text) {
    return new TableReader(text).nextRows();
  }

  /** Whether the routines can run with more digits. */
  public boolean hasExactConstants() {
    return exactConstants != null;
  }

  /** Those of each routine's tape. */
  public List<List<Rational>> exactConstants() {
    TableReader tables = Objects.requireNonNull(exactConstants).open();
    List<List<Rational>> constants = new ArrayList<>();
    while (constants.size() < routines.length) {
      constants.add(tables.nextRationals());
    }
    return constants;
  }

  /** The declared unknowns of the stage. */
  public int variableCount() {
    return variableCount;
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
            Slots.DOUBTS,
            Slots.CANCELLING,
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

  /** For each coordinate of the point, whether some values of the evaluation depend on it. */
  public boolean[] coordinatesIn(int[] pairs) {
    Tape tape = tape(Routine.EVALUATE);
    int[] point = slots(Slots.POINT);
    BitSet[] sources = new BitSet[tape.slotCount];
    Arrays.fill(sources, new BitSet());
    for (int j = 0; j < point.length; j++) {
      sources[point[j]] = new BitSet();
      sources[point[j]].set(j);
    }
    for (int at = 0; at < tape.code.length; at = tape.next(at)) {
      BitSet own = new BitSet();
      for (int operand : tape.operands(at)) {
        own.or(sources[operand]);
      }
      sources[tape.code[at]] = own;
    }
    boolean[] involved = new boolean[point.length];
    for (int i = 0; i < pairs.length; i += 2) {
      for (int j = 0; j < involved.length; j++) {
        involved[j] |= sources[pairs[i]].get(j);
      }
    }
    return involved;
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
    return list.ordinal() < slots.length ? slots[list.ordinal()].clone() : new int[0];
  }

  /** The coefficients of the first step are prepared with the parameters, so it has none. */
  @SuppressWarnings("EnumOrdinal")
  public Tape stepTape(int step) {
    return routines[Routine.DIFFERENTIATE.ordinal() + step];
  }

  @SuppressWarnings("EnumOrdinal")
  public Tape tape(Routine routine) {
    return routines[routine.ordinal()];
  }
}

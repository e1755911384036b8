package dev.staircase.campaigns.structured;

import dev.staircase.campaigns.oracle.Angle;
import dev.staircase.campaigns.oracle.Array;
import dev.staircase.campaigns.oracle.Real;
import dev.staircase.campaigns.oracle.Scope;
import dev.staircase.campaigns.oracle.Sections.Section;
import dev.staircase.campaigns.oracle.Symbol;
import dev.staircase.campaigns.oracle.Undefined;
import dev.staircase.campaigns.oracle.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A structured instance as it stands on paper, before its parameters are rounded.
 *
 * @param planted the point that it was made to have as a root, or else empty
 */
record Draw(String label, List<Real> parameters, List<Real> planted) {
  private enum Style {
    /** Small integers and right angles. */
    INTEGERS,
    /** Tenths, and multiples of 15 degrees. */
    DECIMALS,
    /** Two magnitudes and zero, with either sign. */
    MIRRORED,
    /** Integers, in a unit from 1e-14 to 1e14. */
    SCALED,
    /** Decimals, with each constant and some of the others times 1e-14 to 1e14. */
    WIDE
  }

  private static final List<Style> STYLES =
      List.of(
          Style.INTEGERS, Style.INTEGERS, Style.DECIMALS, Style.MIRRORED, Style.SCALED, Style.WIDE);

  /** Planting multiplies the constants, but not past this, or below its inverse. */
  private static final double LARGEST = 1e30;

  static Draw of(Subject subject, Random random) {
    while (true) {
      try {
        Draw draw = new Source(subject, random).draw();
        if (subject.oracle.obeysGiven(draw.parameters)
            && draw.parameters.stream().allMatch(Draw::isInRange)) {
          return draw;
        }
      } catch (Undefined onPole) {
        // No instance has that root, so another is drawn.
      }
    }
  }

  private static boolean isInRange(Real value) {
    double size = Math.abs(value.toDouble());
    return size == 0 || (size < LARGEST && size > 1 / LARGEST);
  }

  double[] rounded() {
    return parameters.stream().mapToDouble(Real::toDouble).toArray();
  }

  private static final class Source {
    private final Subject subject;
    private final Random random;
    private final Style style;
    private final Real unit;
    private final List<Real> magnitudes;

    Source(Subject subject, Random random) {
      this.subject = subject;
      this.random = random;
      style = pick(STYLES);
      if (style == Style.SCALED) {
        unit = random.nextBoolean() ? powerOfTen() : Real.ONE.scaled(between(-46, 46));
      } else {
        // Fives keep the legs of a 3-4-5 triangle whole.
        unit = Real.of(style == Style.INTEGERS && random.nextInt(4) == 0 ? 5 : 1);
      }
      magnitudes = List.of(ratio(between(1, 400), 100), ratio(between(1, 400), 100));
    }

    Draw draw() {
      Scope scope =
          subject
              .oracle
              .definitions()
              .withFunction("pick", this::pick)
              .withFunction("near", arguments -> near(pick(arguments)));
      for (Symbol it : subject.sections.joined("variables", "parameters", "helpers").symbols()) {
        scope = scope.with(it.name(), value(it));
      }
      String label = style.name().toLowerCase(Locale.ROOT);
      List<Section> scenes = subject.sections.named("pole", "edge", "double", "symmetric");
      if (!scenes.isEmpty() && random.nextBoolean()) {
        Section scene = pick(scenes);
        scope = scene.assignments().apply(scope);
        label += " " + scene.key();
      }
      boolean plants = random.nextInt(5) > 0;
      if (plants) {
        scope = subject.sections.joined("plant").assignments().apply(scope);
      }
      return new Draw(
          label,
          scope.values(subject.oracle.parameters()),
          plants ? scope.values(subject.oracle.unknowns()) : List.of());
    }

    /** The value itself, or one that is off in its 3rd to 15th digit. */
    private Value near(Value value) {
      Real offset = Real.parse(pick(List.of("", "-")) + "1e-" + between(3, 15));
      Real x = (Real) value;
      return random.nextBoolean() ? x : x.plus(x.isZero() ? offset.times(unit) : offset.times(x));
    }

    private Value value(Symbol symbol) {
      Kind kind = subject.kindOf(symbol);
      return switch (kind) {
        case ROTATION -> rotation(symbol.shape().get(0));
        case DIRECTION ->
            symbol.shape().size() == 1
                ? rotation(symbol.size()).items().get(0)
                : Array.of(
                    symbol.shape().get(0), i -> rotation(symbol.shape().get(1)).items().get(0));
        default -> symbol.fill(() -> scalar(kind));
      };
    }

    private Real scalar(Kind kind) {
      return switch (kind) {
        case LENGTH, TIME -> signed().times(unit);
        case SIZE -> positive().times(unit);
        case NUMBER -> signed();
        case FACTOR -> positive();
        case FRACTION -> hasDecimals() ? ratio(between(0, 10), 10) : ratio(between(0, 4), 4);
        case CONSTANT ->
            style == Style.WIDE || style == Style.SCALED ? plain().times(powerOfTen()) : plain();
        case DEGREES -> degrees();
        default -> degrees().times(Angle.PI).over(Real.of(180));
      };
    }

    private boolean hasDecimals() {
      return style == Style.DECIMALS || style == Style.WIDE;
    }

    private Real signed() {
      return random.nextInt(hasDecimals() ? 12 : 6) == 0
          ? Real.ZERO
          : positive().times(Real.of(sign()));
    }

    private Real positive() {
      return style == Style.WIDE && random.nextInt(8) == 0 ? plain().times(powerOfTen()) : plain();
    }

    private Real plain() {
      if (style == Style.MIRRORED) {
        return pick(magnitudes);
      }
      return hasDecimals() ? ratio(between(1, 50), 10) : Real.of(between(1, 5));
    }

    private Real degrees() {
      if (style == Style.MIRRORED) {
        return pick(magnitudes).times(Real.of(20 * sign())).plus(Real.of(90 * between(-1, 1)));
      } else if (hasDecimals()) {
        return Real.of(15 * between(-11, 12));
      } else if (random.nextInt(4) > 0) {
        return Real.of(90 * between(-1, 2));
      }
      Real leg = Real.of(3 * sign());
      Real other = Real.of(4 * sign());
      Real angle = random.nextBoolean() ? Angle.atan2(leg, other) : Angle.atan2(other, leg);
      return angle.times(Real.of(180)).over(Angle.PI);
    }

    /** From a quaternion of small integers: half of them turn by right angles alone. */
    private Array rotation(int size) {
      int[] q = new int[4];
      if (!hasDecimals() && random.nextInt(4) > 0) {
        q[random.nextInt(4)] = sign();
        q[random.nextInt(4)] = sign();
      } else {
        List<Integer> parts =
            new ArrayList<>(List.of(between(1, 3), between(-3, 3), between(-3, 3), between(-1, 1)));
        Collections.shuffle(parts, random);
        q = parts.stream().mapToInt(it -> it).toArray();
      }
      int w = q[0] + (size == 2 ? 2 * q[1] : 0);
      int x = size == 2 ? 0 : q[1];
      int y = size == 2 ? 0 : q[2];
      int z = q[3] + (size == 2 ? q[2] : 0);
      int[][] entries = {
        {w * w + x * x - y * y - z * z, 2 * (x * y - w * z), 2 * (x * z + w * y)},
        {2 * (x * y + w * z), w * w - x * x + y * y - z * z, 2 * (y * z - w * x)},
        {2 * (x * z - w * y), 2 * (y * z + w * x), w * w - x * x - y * y + z * z}
      };
      int square = w * w + x * x + y * y + z * z;
      return Array.of(size, i -> Array.of(size, j -> ratio(entries[i][j], square)));
    }

    private Real powerOfTen() {
      return Real.parse("1e" + between(-14, 14));
    }

    private static Real ratio(int numerator, int denominator) {
      return Real.of(numerator).over(Real.of(denominator));
    }

    private int sign() {
      return random.nextBoolean() ? 1 : -1;
    }

    private int between(int least, int most) {
      return random.nextInt(least, most + 1);
    }

    private <T> T pick(List<T> items) {
      return items.get(random.nextInt(items.size()));
    }
  }
}

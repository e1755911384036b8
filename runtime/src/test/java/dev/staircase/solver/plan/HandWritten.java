package dev.staircase.solver.plan;

import dev.staircase.solver.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tables that no generator wrote, so that the runtime is tested by itself. */
public final class HandWritten {
  private static final String VALUES =
      "4 = 3*3 + 1*3 + 2; 5 = abs 1; 6 = abs 2; 7 = abs 3; 8 = 7*7 + 5*7 + 6; 9 = 3 + 3 + 1";

  private HandWritten() {}

  /**
   * The plan for {@code x^2 + b*x + c = 0}, without exact arithmetic, and with so many eliminations
   * with fixed pivots. All but the last divide by zero.
   */
  public static String quadratic(int fixedPivots) {
    String action = doubles(1) + numbers(0);
    String stage =
        numbers(1, 3, 0, 1, 0) + list(0, 1, 1) + list(3) + numbers(1, 3) + list(1, 1) + list(0);
    String step =
        text(2, 1, "4 = 3*3 + 1*3 + 2; 5 = 3 + 3 + 1; 6 = inv 5; 7 = 3 + -4*6; 8 = 0 + -0", 7, 8);
    StringBuilder chain = new StringBuilder();
    for (int link = 1; link <= fixedPivots; link++) {
      chain.append(numbers(1, 2, 0, 3, 1)).append(action);
      chain.append(section(text(2, 0, "3 = 1 + -1; 4 = inv 3", link < fixedPivots ? 4 : 2, 1, 0)));
      chain.append(
          section(text(3, 1, "5 = 4*4 + 2*4 + 1; 6 = 4 + 4 + 2; 7 = inv 6; 8 = 4 + -5*7", 8)));
      chain.append(section(text(3, 1, "", 4)));
    }
    return numbers(TemplatePlan.FORMAT, 2, 1, 1, 2, 0, 10)
        + doubles()
        + chain
        + numbers(0, fixedPivots == 0 ? 1 : 0, 1, 1)
        + sections(
            text(2, 0, "", 0, 1, 2),
            step,
            text(2, 1, VALUES, 4, 8),
            text(2, 1, VALUES, 4, 8, 9),
            step)
        + sections(numbers(1) + stage + numbers(5, 1) + list(2) + list(1) + action)
        + section(
            numbers(0, 1) + list(1, 2, 1) + doubles(-3, 2) + doubles(1, 0, 2, 0) + numbers(0));
  }

  /** Instructions name slots below 10, as in {@code 4 = 1*2 + -3; 5 = abs 4}. */
  public static Tape tape(int first, int second, String instructions, long... outputs) {
    return new TableReader(text(first, second, instructions, outputs)).nextTape(false);
  }

  private static String text(int first, int second, String instructions, long... outputs) {
    List<Integer> code = new ArrayList<>();
    for (String instruction :
        instructions.isEmpty() ? new String[0] : instructions.split("; ", -1)) {
      code.add(instruction.charAt(0) - '0');
      int function = List.of("abs ", "inv ", "sqr ").indexOf((instruction + "   ").substring(4, 8));
      if (function >= 0) {
        code.addAll(List.of(Tape.ABSOLUTE - function, instruction.charAt(8) - '0'));
        continue;
      }
      String[] terms = instruction.substring(4).split(" \\+ ", -1);
      code.add(terms.length);
      for (String term : terms) {
        String slots = term.replace("-", "") + "*0";
        code.addAll(
            List.of(term.startsWith("-") ? 1 : 0, slots.charAt(0) - '0', slots.charAt(2) - '0'));
      }
    }
    return numbers(first, second, 10)
        + doubles(1, -1)
        + list(code.stream().mapToLong(word -> word).toArray())
        + list(outputs);
  }

  private static String numbers(long... values) {
    StringBuilder text = new StringBuilder();
    for (long value : values) {
      long folded = (value << 1) ^ (value >> 63);
      for (; folded >>> 5 != 0; folded >>>= 5) {
        text.append((char) (']' + (folded & 31)));
      }
      text.append((char) ('0' + folded));
    }
    return text.toString();
  }

  private static String list(long... values) {
    return numbers(values.length) + numbers(values);
  }

  private static String doubles(double... values) {
    return list(
        Arrays.stream(values).mapToLong(it -> Long.reverse(Double.doubleToLongBits(it))).toArray());
  }

  private static String section(String content) {
    return numbers(content.length()) + content;
  }

  private static String sections(String... contents) {
    return numbers(contents.length)
        + String.join("", Arrays.stream(contents).map(HandWritten::section).toList());
  }
}

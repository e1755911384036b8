package dev.staircase.processor.ring;

import static java.util.stream.Collectors.joining;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.staircase.kernel.Layout;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Java expressions over the words of a packed monomial. No user's text passes through here. */
record Words(Layout layout) {
  /** Up to here a test over all words beats one that stops early, because it does not branch. */
  private static final int BRANCH_FREE_WORDS = 3;

  int count() {
    return layout.words();
  }

  boolean isShort() {
    return count() <= BRANCH_FREE_WORDS;
  }

  List<FieldSpec> constants() {
    List<FieldSpec> constants = new ArrayList<>();
    for (int w = 0; w < count(); w++) {
      constants.add(
          constant(
              guards(w),
              hex(layout.guards(w)),
              "The top bit of each field of word " + w + ", which a valid monomial leaves clear."));
      if (layout.flips(w) != 0) {
        constants.add(
            constant(
                "REVERSED_" + w,
                hex(layout.flips(w)),
                "The fields of word " + w + " in which less is more."));
      }
    }
    return constants;
  }

  static FieldSpec constant(String name, String value, String meaning) {
    return FieldSpec.builder(long.class, name, PRIVATE, STATIC, FINAL)
        .addJavadoc("$L\n", meaning)
        .initializer("$L", value)
        .build();
  }

  static String hex(long value) {
    return "0x" + HexFormat.of().toHexDigits(value) + "L";
  }

  String guards(int word) {
    return "GUARDS_" + word;
  }

  /** A word of the monomial at an index of an array. */
  String at(String array, String index, int word) {
    return array
        + "["
        + (count() == 1 ? index : count() + " * " + index + (word == 0 ? "" : " + " + word))
        + "]";
  }

  /** The same, as it compares. */
  String key(String array, String index, int word) {
    return layout.flips(word) == 0
        ? at(array, index, word)
        : "(" + at(array, index, word) + " ^ REVERSED_" + word + ")";
  }

  /** The expressions for all words, joined by an operator after which a line may break. */
  String join(String operator, IntFunction<String> expression) {
    return IntStream.range(0, count()).mapToObj(expression).collect(joining(" " + operator + "$W"));
  }

  CodeBlock statements(IntFunction<String> statement) {
    CodeBlock.Builder code = CodeBlock.builder();
    IntStream.range(0, count()).forEach(w -> code.addStatement(statement.apply(w)));
    return code.build();
  }

  /** Copies a monomial into locals, one a word, which are the name with 0, 1 and so on. */
  CodeBlock load(String name, String array, String index) {
    return statements(w -> "long " + name + w + " = " + at(array, index, w));
  }

  CodeBlock store(String name, String array, String index) {
    return statements(w -> at(array, index, w) + " = " + name + w);
  }

  String overflowCheck(String name) {
    return "requireClear(" + join("|", w -> "(" + name + w + " & " + guards(w) + ")") + ")";
  }

  String borrow(String divisor, String multiple, int word) {
    return "((" + multiple + " - " + divisor + ") & " + guards(word) + ")";
  }

  String divides(IntFunction<String> divisor, IntFunction<String> multiple) {
    IntFunction<String> borrow = w -> borrow(divisor.apply(w), multiple.apply(w), w);
    return isShort() && count() > 1
        ? "(" + join("|", borrow) + ") == 0"
        : join("&&", w -> borrow.apply(w) + " == 0");
  }

  /** Declares {@code hash}, the same function as the general kernel's. */
  CodeBlock hash(IntFunction<String> word) {
    return statements(
        w ->
            (w == 0 ? "long hash = " + word.apply(0) : "hash = (hash + " + word.apply(w) + ")")
                + " * HASH_MULTIPLIER");
  }
}

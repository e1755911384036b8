package dev.staircase.processor.ring;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.staircase.kernel.Layout;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.processor.source.Overrides;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Comparison, product, divisibility, lcm and hash, and the searches and the merge made of them. */
record MonomialWriter(Words words) {
  private static final int MAX_UNROLLED_BLOCKS = 8;

  List<MethodSpec> methods() {
    IntFunction<String> candidate = w -> words.at("candidates", "i", w);
    return List.of(
        compare(),
        divides(),
        multiply(),
        hash(),
        lcms(),
        search("findDivisor", words.divides(candidate, w -> "b" + w)),
        search("findMultiple", words.divides(w -> "b" + w, candidate)),
        merge());
  }

  private MethodSpec compare() {
    MethodSpec.Builder method = Overrides.of("compare", "a", "i", "b", "j");
    for (int w = 0; w < words.count(); w++) {
      CodeBlock result =
          CodeBlock.of(
              "return $T.compare($L, $L)",
              Long.class,
              words.key("a", "i", w),
              words.key("b", "j", w));
      if (w + 1 < words.count()) {
        method
            .beginControlFlow("if ($L != $L)", words.at("a", "i", w), words.at("b", "j", w))
            .addStatement(result)
            .endControlFlow();
      } else {
        method.addStatement(result);
      }
    }
    return method.build();
  }

  private MethodSpec divides() {
    return Overrides.of("divides", "a", "i", "b", "j")
        .addStatement(
            "return " + words.divides(w -> words.at("a", "i", w), w -> words.at("b", "j", w)))
        .build();
  }

  private MethodSpec multiply() {
    return Overrides.of("multiply", "a", "i", "b", "j", "out", "k")
        .addCode(
            words.statements(
                w -> "long m" + w + " = " + words.at("a", "i", w) + " + " + words.at("b", "j", w)))
        .addStatement(words.overflowCheck("m"))
        .addCode(words.store("m", "out", "k"))
        .build();
  }

  private MethodSpec hash() {
    return Overrides.of("hash", "a", "i")
        .addCode(words.hash(w -> words.at("a", "i", w)))
        .addStatement("return hash")
        .build();
  }

  private MethodSpec lcms() {
    MethodSpec.Builder method =
        Overrides.of("lcms", "a", "count", "b", "j", "out")
            .addCode(words.load("b", "b", "j"))
            .beginControlFlow("for (int i = 0; i < count; i++)")
            .addComment(
                "A guard survives the subtraction where a is the larger, and then masks its field.")
            .addStatement("long difference")
            .addStatement("long larger");
    for (int w = 0; w < words.count(); w++) {
      method
          .addStatement("difference = ($L | $L) - b$L", words.at("a", "i", w), words.guards(w), w)
          .addStatement("larger = difference & $L", words.guards(w))
          .addStatement(
              "long m$1L = b$1L + (difference & (larger - (larger >>> $2L)))",
              w,
              words.layout().bits() - 1);
    }
    List<Block> blocks = words.layout().order().blocks();
    if (blocks.size() > MAX_UNROLLED_BLOCKS || blocks.stream().anyMatch(Block::isWeighted)) {
      method.addCode(words.store("m", "out", "i")).addStatement("layout().restoreDegrees(out, i)");
    } else {
      method.addCode(degrees(blocks)).addCode(words.store("m", "out", "i"));
    }
    return method.endControlFlow().build();
  }

  /** The degree of an lcm is at most twice the largest valid one, so no sum leaves its field. */
  private CodeBlock degrees(List<Block> blocks) {
    Layout layout = words.layout();
    long fieldMask = 2 * layout.maxValue() + 1;
    int topShift = (Long.SIZE / layout.bits() - 1) * layout.bits();
    long ones = 0;
    for (int shift = 0; shift <= topShift; shift += layout.bits()) {
      ones |= 1L << shift;
    }
    CodeBlock.Builder code = CodeBlock.builder();
    for (int b = 0, first = 0; b < blocks.size(); first += blocks.get(b++).size()) {
      if (blocks.get(b).kind().isGraded()) {
        code.add("// One multiplication adds up the exponents of a block.\n")
            .addStatement(
                "long degree$L = (" + exponents(first, blocks.get(b).size()) + ") * $L >>> $L & $L",
                b,
                Words.hex(ones),
                topShift,
                fieldMask + "L")
            .addStatement(
                "m$1L = (m$1L & $2L) | degree$3L << $4L",
                layout.degreeWord(b),
                Words.hex(~(fieldMask << layout.degreeShift(b))),
                b,
                layout.degreeShift(b))
            .addStatement(
                "requireClear(m$L & $L)", layout.degreeWord(b), words.guards(layout.degreeWord(b)));
      }
    }
    return code.build();
  }

  private String exponents(int first, int count) {
    Layout layout = words.layout();
    long[] masks = new long[words.count()];
    for (int variable = first; variable < first + count; variable++) {
      masks[layout.variableWord(variable)] |= layout.maxValue() << layout.variableShift(variable);
    }
    List<String> parts = new ArrayList<>();
    for (int w = 0; w < masks.length; w++) {
      if (masks[w] != 0) {
        parts.add("(m" + w + " & " + Words.hex(masks[w]) + ")");
      }
    }
    return String.join(" +$W", parts);
  }

  private MethodSpec search(String name, String condition) {
    return Overrides.of(name, "candidates", "from", "to", "b", "j")
        .addCode(words.load("b", "b", "j"))
        .beginControlFlow("for (int i = from; i < to; i++)")
        .beginControlFlow("if (" + condition + ")")
        .addStatement("return i")
        .endControlFlow()
        .endControlFlow()
        .addStatement("return -1")
        .build();
  }

  private MethodSpec merge() {
    return Overrides.of("merge", "a", "b", "placesOfA", "placesOfB")
        .addCode(
            """
        int place = 0;
        for (int i = 0, j = 0; i < placesOfA.length || j < placesOfB.length; place++) {
          int sign = i == placesOfA.length ? -1 : j == placesOfB.length ? 1 : compare(a, i, b, j);
          if (sign >= 0) {
            placesOfA[i++] = place;
          }
          if (sign <= 0) {
            placesOfB[j++] = place;
          }
        }
        return place;
        """)
        .build();
  }
}

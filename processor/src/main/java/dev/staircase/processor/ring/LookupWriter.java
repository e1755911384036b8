package dev.staircase.processor.ring;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.staircase.processor.source.Overrides;

/** The loop that multiplies a row by a monomial and looks each product up in a table. */
record LookupWriter(Words words) {
  MethodSpec internProducts() {
    return Overrides.of("internProducts", "table", "row", "from", "to", "factor", "ids", "offset")
        .addStatement("table.reserve(to - from)")
        .addCode(eachProduct("to", CodeBlock.of("ids[offset + i - from] = id;\n")))
        .build();
  }

  /** Runs the body on each term {@code i} of the row, with {@code id} the number of its product. */
  CodeBlock eachProduct(String end, CodeBlock body) {
    String differs =
        words.isShort() && words.count() > 1
            ? "("
                + words.join("|", w -> "(" + words.at("known", "id", w) + " ^ m" + w + ")")
                + ") != 0"
            : "(" + words.join("||", w -> words.at("known", "id", w) + " != m" + w) + ")";
    return CodeBlock.builder()
        .addStatement("int[] slots = table.slots()")
        .addStatement("long[] known = table.monomials()")
        .addStatement("int shift = table.shift()")
        .addStatement("int mask = slots.length - 1")
        .addStatement("int size = table.size()")
        .add(words.statements(w -> "long factor" + w + " = factor[" + w + "]"))
        .beginControlFlow("for (int i = from; i < $L; i++)", end)
        .add(
            words.statements(w -> "long m" + w + " = " + words.at("row", "i", w) + " + factor" + w))
        .add(words.hash(w -> "m" + w))
        .addStatement("int slot = (int) (hash >>> shift)")
        .addStatement("int id = slots[slot & mask] - 1")
        .beginControlFlow("while (id >= 0 && " + differs + ")")
        .addStatement("id = slots[++slot & mask] - 1")
        .endControlFlow()
        .beginControlFlow("if (id < 0)")
        .addStatement(words.overflowCheck("m"))
        .addStatement("id = size++")
        .addStatement("slots[slot & mask] = size")
        .add(words.store("m", "known", "id"))
        .endControlFlow()
        .add(body)
        .endControlFlow()
        .addStatement("table.setSize(size)")
        .build();
  }
}

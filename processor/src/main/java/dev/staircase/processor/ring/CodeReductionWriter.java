package dev.staircase.processor.ring;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.staircase.kernel.MonomialTable;
import java.util.List;

/** The loops of division over a small finite field, whose products come from tables. */
record CodeReductionWriter(Words words, boolean isBinary) {
  List<MethodSpec> methods() {
    return List.of(addCodeMultiple(), nextReducibleCode());
  }

  private MethodSpec addCodeMultiple() {
    CodeBlock accumulation =
        CodeBlock.of(
            isBinary ? "sums[id] ^= $L;\n" : "sums[id] = addCodes(sums[id], $L);\n",
            "powers[log + logs[(int) codes[i]]]");
    return Overrides.of("addCodeMultiple", "sum", "row", "codes", "from", "factor", "scale")
        .addCode(
            """
            sum.reserve(codes.length - from);
            $T table = sum.table();
            long[] sums = sum.sums();
            int firstNew = table.size();
            int[] logs = logs();
            int[] powers = powers();
            int log = logs[(int) scale];
            """,
            MonomialTable.class)
        .addCode(new LookupWriter(words).eachProduct("codes.length", accumulation))
        .addStatement("enqueue(sum, firstNew)")
        .build();
  }

  private MethodSpec nextReducibleCode() {
    return ReductionWriter.search("nextReducibleCode", "");
  }
}

package dev.staircase.processor.ring;

import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.MethodSpec;
import dev.staircase.processor.source.Overrides;
import java.util.List;

/** The heap of the monomials that a reduction has still to look at. */
record HeapWriter(Words words) {
  List<MethodSpec> methods() {
    return List.of(enqueue(), dequeue(), siftUp(), less());
  }

  private MethodSpec enqueue() {
    return Overrides.of("enqueue", "sum", "from")
        .addCode(
            """
        int size = sum.heapSize();
        for (int id = from; id < sum.table().size(); id++) {
          siftUp(sum.heap(), size++, id, sum.table().monomials());
        }
        sum.setHeapSize(size);
        """)
        .build();
  }

  private MethodSpec dequeue() {
    return Overrides.of("dequeue", "sum")
        .addCode(
            """
        long[] monomials = sum.table().monomials();
        int[] heap = sum.heap();
        int size = sum.heapSize() - 1;
        int top = heap[0];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
          child += less(monomials, heap[child], heap[child + 1]);
          heap[hole] = heap[child];
          hole = child;
        }
        siftUp(heap, hole, heap[size], monomials);
        sum.setHeapSize(size);
        return top;
        """)
        .build();
  }

  private MethodSpec siftUp() {
    return MethodSpec.methodBuilder("siftUp")
        .addModifiers(PRIVATE)
        .addParameter(int[].class, "heap")
        .addParameter(int.class, "hole")
        .addParameter(int.class, "id")
        .addParameter(long[].class, "monomials")
        .addCode(
            """
        while (hole > 0 && less(monomials, heap[(hole - 1) >> 1], id) != 0) {
          heap[hole] = heap[(hole - 1) >> 1];
          hole = (hole - 1) >> 1;
        }
        heap[hole] = id;
        """)
        .build();
  }

  private MethodSpec less() {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("less")
            .addJavadoc("1 if monomial i is smaller than monomial j, and else 0.\n")
            .addModifiers(PRIVATE)
            .returns(int.class)
            .addParameter(long[].class, "m")
            .addParameter(int.class, "i")
            .addParameter(int.class, "j");
    if (!words.isShort()) {
      return method.addStatement("return compare(m, i, m, j) >>> 31").build();
    }
    for (int w = words.count() - 1; w >= 0; w--) {
      boolean last = w == words.count() - 1;
      method.addStatement(
          "$L = $L - $L$L",
          last ? "long difference" : "difference",
          words.key("m", "i", w),
          words.key("m", "j", w),
          last ? "" : " + (difference >> 63)");
    }
    return method.addStatement("return (int) (difference >>> 63)").build();
  }
}

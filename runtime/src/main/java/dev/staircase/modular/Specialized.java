package dev.staircase.modular;

import dev.staircase.field.Field;
import dev.staircase.polynomial.Terms;
import java.util.List;

/** A computation over an extension, carried out on images of its input in finite fields. */
public interface Specialized {
  /**
   * The monic results for one image. It may lean on earlier calls. Workers, numbered from 0, may
   * call at the same time.
   */
  List<Terms> on(Field field, List<Terms> image, int worker);

  /** Likewise, from nothing but this image, as a check. */
  default List<Terms> afresh(Field field, List<Terms> image) {
    return on(field, image, 0);
  }
}

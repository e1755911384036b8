package dev.staircase.scalar;

import dev.staircase.field.Field;
import dev.staircase.field.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field that letters generate over QQ or GF(p). Two are equal if they are spelt alike. */
public abstract class Extension extends Field {
  private final List<String> letters;
  private final String spelling;

  protected Extension(Field primeField, List<String> letters, String spelling) {
    super(primeField);
    this.letters = List.copyOf(letters);
    this.spelling = spelling;
  }

  /** Whether matrices can be reduced over this field, which need not be an extension. */
  public static boolean hasMatrices(Field field) {
    return field.isFinite()
        && (!field.isExtension() || field.characteristic().bitLength() < Integer.SIZE);
  }

  @Override
  public final List<String> letters() {
    return letters;
  }

  public abstract Scalar of(Rational value);

  public abstract Scalar letter(int index);

  /** What any operation costs beyond its products of words, in such products. */
  public abstract int overhead();

  @Override
  @SuppressWarnings("exports")
  public final boolean equals(@Nullable Object other) {
    return other instanceof Extension that && spelling.equals(that.spelling);
  }

  @Override
  public final int hashCode() {
    return spelling.hashCode();
  }

  @Override
  public final String toString() {
    return spelling;
  }
}

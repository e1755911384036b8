package dev.staircase.text;

/** The limits on input that the manual states. All lie well above real use. */
public final class Limits {
  public static final int FILE_BYTES = 64 << 20;
  public static final int NESTING = 256;
  public static final int VARIABLES = 4096;
  public static final int NAME_LENGTH = 200;
  public static final int EXPONENT = Integer.MAX_VALUE;
  public static final int WEIGHT = 1_000_000;

  /** Digits of one number as written. */
  public static final int DIGITS = 200_000;

  /** The coefficients of one expanded product or power, in machine words. */
  public static final int EXPANSION_WORDS = 5_000_000;

  /** The products of machine words that expanding one text or one system may take. */
  public static final int EXPANSION_WORK = 1_000_000_000;

  /** The degree of a generator's polynomial over QQ, and the size of its coefficients. */
  public static final int NUMBER_FIELD_DEGREE = 32;

  public static final int MODULUS_COEFFICIENT_BITS = 128;

  /** The k of GF(p^k), and k times the bits of p where k is above 2. */
  public static final int FINITE_FIELD_DEGREE = 256;

  public static final int FINITE_FIELD_BITS = 2048;

  /** The operations on scalars that a model may have, once it is written out. */
  public static final int MODEL_OPERATIONS = 200_000;

  /** The rows of a matrix whose determinant or inverse a model takes. */
  public static final int DETERMINANT = 10;

  /** How long a build may analyse a system whose declaration does not say. */
  public static final int DEFAULT_TIMEOUT_SECONDS = 180;

  /** The rows of an elimination template, if the declaration does not say. */
  public static final int DEFAULT_MAX_TEMPLATE_SIZE = 4000;

  private Limits() {}
}

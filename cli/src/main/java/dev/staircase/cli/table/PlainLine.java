package dev.staircase.cli.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a line whose parameters are all plain decimals, and whose quotes are simple. Nearly
 * every line of a long table is such, and is read here much faster than by the general rules, which
 * would give the same.
 */
final class PlainLine extends AbstractList<String> {
  private static final int LONGEST_NUMBER = 64;
  private static final int EXPONENT_DIGITS = 3;

  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  // Many lines, as text and with a byte for each character. A line feed stands at this one's end.
  private final String source;
  private final byte[] text;
  private final int end;

  private final char delimiter;

  /** Where each cell starts and ends. */
  private final int[] bounds;

  private int size;
  private int at;

  /** The decimal marks that a cell proves, and those that might separate thousands instead. */
  private int provenMarks;

  private int doubtfulMarks;

  private PlainLine(String source, byte[] text, int start, int end, char delimiter, int width) {
    this.source = source;
    this.text = text;
    this.end = end;
    this.delimiter = delimiter;
    bounds = new int[2 * width];
    at = start;
  }

  /** The cells, or null if the line is not plain. A flag for each column says if it is a number. */
  static @Nullable PlainLine of(
      String source, byte[] text, int start, int end, char delimiter, boolean[] isNumber) {
    PlainLine cells = new PlainLine(source, text, start, end, delimiter, isNumber.length);
    for (boolean number : isNumber) {
      if (!cells.readCell(number)) {
        return null;
      }
    }
    while (cells.at < end && text[cells.at] == delimiter) {
      cells.at++;
    }
    return cells.at >= end ? cells : null;
  }

  private boolean readCell(boolean isNumber) {
    if (at > end) {
      return !isNumber;
    }
    while (text[at] == ' ') {
      at++;
    }
    boolean isQuoted = text[at] == '"';
    at += isQuoted ? 1 : 0;
    bounds[2 * size] = at;
    if (!(isNumber ? readNumber(isQuoted) : readLabel(isQuoted))) {
      return false;
    }
    bounds[2 * size++ + 1] = at;
    if (isQuoted && text[at++] != '"') {
      return false;
    }
    while (delimiter != ' ' && text[at] == ' ') {
      at++;
    }
    return at++ == end || text[at - 1] == delimiter;
  }

  private boolean readLabel(boolean isQuoted) {
    int from = at;
    while (at < end && text[at] != '"' && (isQuoted || text[at] != delimiter)) {
      at++;
    }
    // Between spaces an empty cell is none, and moves those after it.
    return delimiter != ' ' || !Sheet.trimmed(source.substring(from, at)).isEmpty();
  }

  private boolean readNumber(boolean isQuoted) {
    int from = at;
    skipSign();
    boolean startsWithZero = text[at] == '0';
    int whole = skipDigits();
    boolean isComma = text[at] == ',' && (delimiter != ',' || isQuoted);
    int mark = text[at] == '.' ? Numbers.POINT : isComma ? Numbers.COMMA : 0;
    at += mark == 0 ? 0 : 1;
    int fraction = skipDigits();
    if (text[at] == 'e' || text[at] == 'E') {
      at++;
      skipSign();
      int exponent = skipDigits();
      if (exponent == 0 || exponent > EXPONENT_DIGITS) {
        return false;
      }
    } else if (fraction == 3 && whole >= 1 && whole <= 3 && !startsWithZero) {
      doubtfulMarks |= mark;
      return true;
    }
    provenMarks |= mark;
    return whole + fraction > 0 && at - from <= LONGEST_NUMBER;
  }

  private void skipSign() {
    at += text[at] == '-' || text[at] == '+' ? 1 : 0;
  }

  private int skipDigits() {
    int from = at;
    while (at + Long.BYTES <= text.length) {
      // A byte is no digit if it differs from '0' in its upper half, or carries when 6 is added.
      long offsets = (long) EIGHT_BYTES.get(text, at) ^ 0x3030303030303030L;
      long others = (offsets | (offsets + 0x0606060606060606L)) & 0xf0f0f0f0f0f0f0f0L;
      if (others != 0) {
        at += Long.numberOfTrailingZeros(others) / Byte.SIZE;
        return at - from;
      }
      at += Long.BYTES;
    }
    while (text[at] >= '0' && text[at] <= '9') {
      at++;
    }
    return at - from;
  }

  int provenMarks() {
    return provenMarks;
  }

  int doubtfulMarks() {
    return doubtfulMarks;
  }

  /** The double nearest to a cell whose mark is a decimal one. */
  double number(int column) {
    int from = bounds[2 * column];
    // Adding zero drops the sign of a zero, which an exact value does not have.
    return 0.0
        + (((provenMarks | doubtfulMarks) & Numbers.COMMA) == 0
            ? JavaDoubleParser.parseDouble(text, from, bounds[2 * column + 1] - from)
            : JavaDoubleParser.parseDouble(get(column).replace(',', '.')));
  }

  /** Whether a number has no digit but 0 before its exponent. */
  boolean isZero(int column) {
    for (int i = bounds[2 * column]; i < bounds[2 * column + 1]; i++) {
      if (text[i] > '0') {
        return text[i] == 'e' || text[i] == 'E';
      }
    }
    return true;
  }

  @Override
  public String get(int column) {
    return Sheet.trimmed(source.substring(bounds[2 * column], bounds[2 * column + 1]));
  }

  @Override
  public int size() {
    return size;
  }
}

package dev.staircase.cli.table;

import dev.staircase.error.InvalidArgumentException;
import dev.staircase.text.Limits;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** Hands a parser one line at a time, so that it takes no more of them than its row has. */
final class RowReader extends Reader {
  private final TableText.Lines lines;
  private final String place;
  private final List<String> taken = new ArrayList<>();
  private String current;
  private int offset;
  private long length;

  RowReader(String first, TableText.Lines lines, String place) {
    this.lines = lines;
    this.place = place;
    taken.add(first);
    current = first + "\n";
  }

  List<String> taken() {
    return taken;
  }

  @Override
  public int read(char[] buffer, int from, int room) {
    if (offset == current.length()) {
      String line = lines.next();
      if (line == null) {
        return -1;
      }
      length += current.length();
      if (length > Limits.FILE_BYTES) {
        throw new InvalidArgumentException(
            place
                + ": the quote (\") that opens in this line is not closed; remove it, or close it");
      }
      taken.add(line);
      current = line + "\n";
      offset = 0;
    }
    int count = Math.min(room, current.length() - offset);
    current.getChars(offset, offset + count, buffer, from);
    offset += count;
    return count;
  }

  @Override
  public void close() {}
}

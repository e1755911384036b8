package dev.staircase.compiler.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Turns the bytes of a text file into text, however an editor saved it. */
public final class TextDecoder {
  private static final char[] OTHER_LINE_ENDS = {'\r', 0x85, 0x2028, 0x2029};
  private static final int SAMPLE_BYTES = 512;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private TextDecoder() {}

  /** The text without a byte-order mark, and with every line end as a line feed. */
  public static String decode(byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text =
        charset.equals(UTF_8) ? utf8OrWindows(bytes, bytes.length) : new String(bytes, charset);
    return withLineFeeds(text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text);
  }

  /** Likewise for whole lines from the middle of a file whose encoding is a narrow one. */
  public static String decodeLines(byte[] bytes, int length) {
    return withLineFeeds(utf8OrWindows(bytes, length));
  }

  public static String withLineFeeds(String text) {
    String plain = text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n");
    for (char end : OTHER_LINE_ENDS) {
      // A search is much quicker than a replacement that finds nothing.
      plain = plain.indexOf(end) < 0 ? plain : plain.replace(end, '\n');
    }
    return plain;
  }

  /** The encoding of a file that starts with these bytes; UTF-8 stands for all narrow ones. */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe)) {
      return startsWith(bytes, 0xff, 0xfe, 0, 0) ? Charset.forName("UTF-32LE") : UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff)) {
      return UTF_16BE;
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows in the zero byte beside each ASCII character.
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (8 * Math.max(zeros[0], zeros[1]) <= sample) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /** Each byte that is not UTF-8 is read as Windows-1252, which covers Latin-1's letters. */
  private static String utf8OrWindows(byte[] bytes, int length) {
    String strict = new String(bytes, 0, length, UTF_8);
    if (strict.indexOf(0xfffd) < 0) {
      return strict;
    }
    String windows = new String(bytes, 0, length, Charset.forName("windows-1252"));
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
    CharBuffer out = CharBuffer.allocate(length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(windows.charAt(in.position()));
      in.position(in.position() + 1);
    }
    return out.flip().toString();
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}

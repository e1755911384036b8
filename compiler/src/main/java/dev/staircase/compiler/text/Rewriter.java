package dev.staircase.compiler.text;

import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Edits a snippet from left to right. An error in the result shows the text as it was written. */
public final class Rewriter {
  private final Snippet written;
  private final StringBuilder edited = new StringBuilder();
  private final IntStream.Builder editedStarts = IntStream.builder();
  private final IntStream.Builder writtenStarts = IntStream.builder();
  private int copied;

  /** The way back from an edited text, which consists of copied and replaced runs in turn. */
  public static final class Origin {
    final Snippet written;
    private final int[] editedStarts;
    private final int[] writtenStarts;

    private Origin(Rewriter edits) {
      written = edits.written;
      editedStarts = edits.editedStarts.build().toArray();
      writtenStarts = edits.writtenStarts.build().toArray();
    }

    int offsetOf(int editedOffset) {
      int run = editedStarts.length - 1;
      while (editedStarts[run] > editedOffset) {
        run--;
      }
      return writtenStarts[run] + (run % 2 == 0 ? editedOffset - editedStarts[run] : 0);
    }
  }

  public Rewriter(Snippet written) {
    this.written = written;
    copied = written.start();
    startRun(copied);
  }

  /** Replaces each match by what the function gives for it; null leaves it alone. */
  public static Snippet replaceAll(
      Snippet text, Pattern pattern, Function<Matcher, @Nullable String> replacement) {
    Rewriter rewriter = null;
    for (Matcher match = text.matcher(pattern); match.find(); ) {
      String edit = replacement.apply(match);
      if (edit != null) {
        rewriter = rewriter == null ? new Rewriter(text) : rewriter;
        rewriter.replace(match.start(), match.end(), edit);
      }
    }
    return rewriter == null ? text : rewriter.finish();
  }

  /** The offsets are in the snippet's source, and past those of all earlier edits. */
  public Rewriter replace(int from, int to, String replacement) {
    edited.append(written.source(), copied, from);
    startRun(from);
    edited.append(replacement);
    startRun(to);
    copied = to;
    return this;
  }

  /**
   * For a text that is written anew: adds a piece that stems from this offset, and copies nothing.
   */
  public void derive(int from, String piece) {
    startRun(from);
    edited.append(piece);
    copied = written.end();
    startRun(copied);
  }

  private void startRun(int writtenOffset) {
    editedStarts.add(edited.length());
    writtenStarts.add(writtenOffset);
  }

  /** A snippet whose source is the edited text and nothing else. */
  public Snippet finish() {
    String source = edited.append(written.source(), copied, written.end()).toString();
    return new Snippet(
        written.file(),
        written.attribute(),
        written.index(),
        source,
        0,
        source.length(),
        new Origin(this));
  }
}

package dev.staircase.progress;

/** Hears of each step of a basis computation, on the thread that asked for the basis. */
@FunctionalInterface
public interface ProgressListener {
  void report(Progress progress);
}

package dev.staircase.benchmarks.tooling;

import dev.staircase.Polynomial;
import dev.staircase.PolynomialRing;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Parses a long polynomial whose terms come in random order. Add {@code -prof gc} for memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 1)
@Fork(value = 1, jvmArgs = "-Xmx6g")
public class ParseBenchmark {
  @Param({"1000000", "10000000"})
  public int terms;

  @Param({"GF(1073741827)", "QQ"})
  public String field = "";

  private String text = "";

  @Setup
  public void write() {
    Random random = new Random(1);
    StringBuilder sum = new StringBuilder("0");
    for (int term = 0; term < terms; term++) {
      sum.append(" + ").append(random.nextInt(1_000_000));
      for (String variable : List.of("x", "y", "z")) {
        sum.append('*').append(variable).append('^').append(random.nextInt(1000));
      }
    }
    text = sum.toString();
  }

  @Benchmark
  public Polynomial parse() {
    return PolynomialRing.of(List.of("x", "y", "z"), "grevlex", field).parse(text);
  }
}

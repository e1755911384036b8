package dev.staircase.samples.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.randn;

import dev.staircase.solver.RealSolver;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/**
 * Measures the job against the bare solver, each on one thread. The first run makes a table of
 * random instances in the folder, and later runs time the job on it.
 */
public final class Throughput {
  private static final int ROWS_IN_A_FILE = 250_000;
  private static final int BARE_BATCHES = 64;
  private static final int BARE_ROUNDS = 40;

  private Throughput() {}

  public static void main(String[] arguments) {
    if (arguments.length != 2) {
      System.err.println("usage: Throughput ROWS FOLDER");
      System.exit(2);
    }
    long rows = Long.parseLong(arguments[0]);
    Path input = Path.of(arguments[1], "instances-" + rows);
    SparkSession spark = FivePointJob.session("local[1]");
    try {
      if (Files.exists(input)) {
        measure(spark, input.toString(), Path.of(arguments[1], "roots").toString(), rows);
      } else {
        randomInstances(spark, rows).write().parquet(input.toString());
        System.out.println("Wrote " + input + "; run again to measure");
      }
    } finally {
      spark.stop();
    }
  }

  static Dataset<Row> randomInstances(SparkSession spark, long rows) {
    // Spark adds the number of the partition to a seed, so the seeds lie far apart.
    Stream<Column> values =
        IntStream.range(0, FivePointJob.PARAMETERS.size())
            .mapToObj(i -> randn((long) i << Integer.SIZE).as(FivePointJob.PARAMETERS.get(i)));
    return spark
        .range(0, rows, 1, (int) (rows / ROWS_IN_A_FILE) + 2)
        .select(Stream.concat(Stream.of(col("id")), values).toArray(Column[]::new));
  }

  private static void measure(SparkSession spark, String input, String output, long rows) {
    bareRate();
    double bare = bareRate();
    long start = System.nanoTime();
    FivePointJob.solve(spark.read().parquet(input))
        .write()
        .mode(SaveMode.Overwrite)
        .parquet(output);
    double rate = rows / secondsSince(start);
    System.out.printf(
        Locale.ROOT,
        "bare solver %.0f a second; Spark %.0f a second, or %.0f%%; heap %d MB%n",
        bare,
        rate,
        100 * rate / bare,
        Runtime.getRuntime().maxMemory() >> 20);
    spark.read().parquet(output).groupBy("status").count().show();
  }

  private static double bareRate() {
    RealSolver solver = new RelativePose5ptSolver();
    Random random = new Random(1);
    double[][][] batches = new double[BARE_BATCHES][BatchSolver.BATCH][solver.parameterCount()];
    Stream.of(batches)
        .flatMap(Stream::of)
        .forEach(row -> Arrays.setAll(row, i -> random.nextGaussian()));
    double[][] roots =
        new double[BatchSolver.BATCH][solver.maxSolutions() * solver.variableCount()];
    int[] counts = new int[BatchSolver.BATCH];
    long start = System.nanoTime();
    for (int call = 0; call < BARE_ROUNDS * BARE_BATCHES; call++) {
      solver.solveBatch(batches[call % BARE_BATCHES], roots, counts);
    }
    return BARE_ROUNDS * BARE_BATCHES * BatchSolver.BATCH / secondsSince(start);
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}

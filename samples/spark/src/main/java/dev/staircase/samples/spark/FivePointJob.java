package dev.staircase.samples.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.staircase.solver.RealSolver;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * Reads a Parquet table with the columns {@code id} and {@code X11} to {@code W33}, and writes for
 * each row its {@code id}, its {@code status}, and the arrays {@code x}, {@code y} and {@code z} of
 * its real roots.
 */
public final class FivePointJob {
  static final List<String> PARAMETERS =
      Stream.of("X", "Y", "Z", "W")
          .flatMap(matrix -> Stream.of(11, 12, 13, 21, 22, 23, 31, 32, 33).map(at -> matrix + at))
          .toList();

  private FivePointJob() {}

  public static void main(String[] arguments) {
    if (arguments.length < 2 || arguments.length > 3) {
      System.err.println("usage: FivePointJob INPUT OUTPUT [MASTER_URL]");
      System.exit(2);
    }
    String master =
        arguments.length > 2 ? arguments[2] : new SparkConf().get("spark.master", "local[*]");
    SparkSession spark = session(master);
    try {
      solve(spark.read().parquet(arguments[0])).write().parquet(arguments[1]);
    } finally {
      spark.stop();
    }
  }

  static SparkSession session(String master) {
    SparkConf settings = new SparkConf().setMaster(master).setAppName("five-point");
    if (master.startsWith("local")) {
      settings
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.ui.enabled", "false");
    }
    // Executors elsewhere need this job and the runtime, and none of the runtime's dependencies.
    Stream<String> jars =
        Stream.of(FivePointJob.class, RealSolver.class)
            .map(JavaSparkContext::jarOfClass)
            .flatMap(Stream::of);
    settings.setIfMissing("spark.jars", jars.collect(Collectors.joining(",")));
    // Doubles neither repeat nor compress, and trying costs more than solving.
    settings
        .setIfMissing("spark.hadoop.parquet.enable.dictionary", "false")
        .setIfMissing("spark.sql.parquet.compression.codec", "uncompressed");
    return SparkSession.builder().config(settings).getOrCreate();
  }

  static Dataset<Row> solve(Dataset<Row> table) {
    Stream<Column> values = PARAMETERS.stream().map(name -> col(name).try_cast(DoubleType));
    Dataset<Row> instances =
        table.select(Stream.concat(Stream.of(col("id")), values).toArray(Column[]::new));
    StructType result =
        new StructType().add(instances.schema().apply(0)).add("status", StringType, false);
    for (String variable : List.of("x", "y", "z")) {
      result = result.add(variable, createArrayType(DoubleType, false), false);
    }
    // A solver owns its workspace, so each partition makes its own.
    MapPartitionsFunction<Row, Row> solve =
        rows -> new BatchSolver(new RelativePose5ptSolver(), rows);
    return instances.mapPartitions(solve, Encoders.row(result));
  }
}

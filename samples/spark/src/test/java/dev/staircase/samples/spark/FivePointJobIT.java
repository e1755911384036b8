package dev.staircase.samples.spark;

import static org.apache.spark.sql.functions.expr;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FivePointJobIT {
  private static final int ROWS = 1500;

  /** The essential matrix of a camera that moves by (1, 2, 3) and does not turn. */
  private static final int[] ESSENTIAL = {0, -3, 2, 3, 0, -1, -2, 1, 0};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      local[2]                | 0
      local-cluster[2,1,1024] | 2
      """)
  void findsPlantedRootsAndMarksBadRows(String master, int executors) {
    String input = folder.resolve("instances").toString();
    String output = folder.resolve("roots").toString();
    SparkSession spark = FivePointJob.session(master);
    try {
      withBadRows(planted(spark)).write().parquet(input);
      FivePointJob.solve(spark.read().parquet(input)).write().parquet(output);
      List<Row> rows = spark.read().parquet(output).orderBy("id").collectAsList();

      assertThat(rows).hasSize(ROWS);
      assertThat(rows.subList(0, 4))
          .extracting(row -> row.getString(1))
          .containsExactly("INVALID_INPUT", "INVALID_INPUT", "INVALID_INPUT", "DEGENERATE");
      assertThat(rows.subList(4, ROWS)).allMatch(FivePointJobIT::hasPlantedRoot);
      // The driver counts as one.
      assertThat(spark.sparkContext().statusTracker().getExecutorInfos()).hasSize(1 + executors);
    } finally {
      spark.stop();
    }
  }

  /** W is chosen so that (id/1000, 2, -1) is a root: each row has its own. */
  private static Dataset<Row> planted(SparkSession spark) {
    Map<String, Column> columns = new HashMap<>();
    for (int i = 0; i < ESSENTIAL.length; i++) {
      String at = FivePointJob.PARAMETERS.get(i).substring(1);
      String w = ESSENTIAL[i] + " - id / 1000 * X@ - 2 * Y@ + Z@";
      columns.put("W" + at, expr(w.replace("@", at)));
    }
    return Throughput.randomInstances(spark, ROWS).withColumns(columns);
  }

  /** Rows 0 to 2 have a null, a NaN and a word, and row 3 is all zeros. */
  private static Dataset<Row> withBadRows(Dataset<Row> table) {
    Map<String, Column> zeroed = new HashMap<>();
    FivePointJob.PARAMETERS.forEach(name -> zeroed.put(name, expr("if(id = 3, 0, " + name + ")")));
    return table
        .withColumns(zeroed)
        .withColumn("X11", expr("case id when 0 then null when 1 then double('NaN') else X11 end"))
        .withColumn("Y22", expr("if(id = 2, 'n/a', string(Y22))"));
  }

  private static boolean hasPlantedRoot(Row row) {
    List<Double> x = row.getList(2);
    List<Double> y = row.getList(3);
    List<Double> z = row.getList(4);
    return IntStream.range(0, x.size())
        .anyMatch(
            i ->
                Math.abs(x.get(i) - row.getLong(0) / 1000.0)
                        + Math.abs(y.get(i) - 2)
                        + Math.abs(z.get(i) + 1)
                    < 1e-6);
  }
}

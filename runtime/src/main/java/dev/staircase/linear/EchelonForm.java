package dev.staircase.linear;

import java.util.List;

/**
 * The reduced echelon form of what the pivots leave of a matrix's rows.
 *
 * @param pivots its rows, by increasing lead
 * @param independentRows after exact elimination, rows of the matrix that are enough to give it
 */
public record EchelonForm(List<Pivot> pivots, List<Row> independentRows) {}

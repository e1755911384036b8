package dev.staircase.linear;

import java.util.List;

/** The reducers that work on one matrix, one a thread, and how many rows each takes at a time. */
record Crew(List<BlockReducer> members, int lanes) {
  int size() {
    return members.size();
  }

  BlockReducer member(int worker) {
    return members.get(worker);
  }

  int blockCount(int rows) {
    return (rows + lanes - 1) / lanes;
  }
}

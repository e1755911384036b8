package dev.staircase.kernel;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;

/** A term order: blocks of consecutive variables, of which the first counts most. */
public record MonomialOrder(List<Block> blocks) {
  public MonomialOrder {
    blocks = List.copyOf(blocks);
  }

  /** How a block compares. A graded block compares its weighted degree first. */
  public enum Kind {
    LEX,
    GRLEX,
    GREVLEX,
    /**
     * Two variables u, v that hold position i of a free module of rank r as u^i v^(r-i). One such
     * monomial divides another only at equal positions, and only those form critical pairs.
     */
    POSITION;

    public boolean isGraded() {
      return this == GRLEX || this == GREVLEX;
    }
  }

  /** A run of variables, with a positive weight for each. */
  public record Block(Kind kind, List<Integer> weights) {
    public Block {
      weights = List.copyOf(weights);
    }

    public static Block of(Kind kind, int size) {
      return new Block(kind, Collections.nCopies(size, 1));
    }

    public int size() {
      return weights.size();
    }

    public boolean isWeighted() {
      return weights.stream().anyMatch(weight -> weight != 1);
    }

    private String name() {
      return switch (kind) {
        case LEX -> "lex";
        case GRLEX -> isWeighted() ? "weightedlex" : "grlex";
        case GREVLEX -> isWeighted() ? "weighted" : "grevlex";
        case POSITION -> "position";
      };
    }

    @Override
    public String toString() {
      return name()
          + (isWeighted()
              ? weights.stream().map(String::valueOf).collect(joining(",", "(", ")"))
              : "(" + size() + ")");
    }
  }

  public static MonomialOrder of(Kind kind, int variableCount) {
    return new MonomialOrder(List.of(Block.of(kind, variableCount)));
  }

  public int variableCount() {
    return blocks.stream().mapToInt(Block::size).sum();
  }

  /** Whether a larger weighted degree always means a larger monomial. */
  public boolean isGraded() {
    return blocks.get(0).kind().isGraded()
        && blocks.stream().skip(1).allMatch(block -> block.kind() == Kind.POSITION);
  }

  /** The first variable of the position block, or -1 in a ring without one. */
  public int positionVariable() {
    int variable = 0;
    for (Block block : blocks) {
      if (block.kind() == Kind.POSITION) {
        return variable;
      }
      variable += block.size();
    }
    return -1;
  }

  /**
   * As a declaration spells it: {@code lex}, {@code grevlex(2),grlex(3)}, {@code weighted(1,2)}.
   */
  @Override
  public String toString() {
    return blocks.size() == 1 && !blocks.get(0).isWeighted()
        ? blocks.get(0).name()
        : blocks.stream().map(Block::toString).collect(joining(","));
  }
}

package dev.staircase.text;

import dev.staircase.error.SyntaxException;
import dev.staircase.kernel.MonomialOrder;
import dev.staircase.kernel.MonomialOrder.Block;
import dev.staircase.kernel.MonomialOrder.Kind;
import dev.staircase.text.Lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a term order: {@code lex}, {@code grevlex(2),grlex(3)}, {@code weighted(1,2,3)}. */
public final class OrderText {
  private static final List<String> NAMES =
      List.of("lex", "grlex", "grevlex", "weighted", "weightedlex");

  private OrderText() {}

  public static MonomialOrder parse(String text, int variableCount) {
    return parse(new Lexer(text), variableCount);
  }

  public static MonomialOrder parse(Lexer lexer, int variableCount) {
    int start = lexer.start();
    List<Block> blocks = new ArrayList<>();
    int covered = 0;
    do {
      Block block = block(lexer, variableCount);
      blocks.add(block);
      covered += block.size();
    } while ((lexer.accept(Token.COMMA) || lexer.accept(Token.SEMICOLON))
        && lexer.token() != Token.END
        && covered <= Limits.VARIABLES);
    if (covered <= variableCount) {
      lexer.expect(Token.END, "',' before the next block");
    }
    if (covered != variableCount) {
      throw new SyntaxException(
          "the order covers "
              + covered
              + " variables, but there are "
              + variableCount
              + "; the sizes of blocks such as grevlex(2),lex(1) must add up",
          start);
    }
    return new MonomialOrder(blocks);
  }

  private static Block block(Lexer lexer, int variableCount) {
    if (lexer.token() != Token.NAME) {
      throw lexer.expected("an order such as grevlex");
    }
    String name = lexer.spelling().toLowerCase(Locale.ROOT);
    Kind kind =
        switch (name) {
          case "lex" -> Kind.LEX;
          case "grlex", "deglex", "weightedlex" -> Kind.GRLEX;
          case "grevlex", "degrevlex", "drl", "weighted" -> Kind.GREVLEX;
          default -> throw unknown(lexer);
        };
    lexer.advance();
    if (name.startsWith("weighted")) {
      return new Block(kind, weights(lexer));
    }
    if (!lexer.accept(Token.OPEN)) {
      return Block.of(kind, variableCount);
    }
    int size = lexer.positiveInteger("a block size", Limits.VARIABLES);
    lexer.expect(Token.CLOSE, "')' after the block size");
    return Block.of(kind, size);
  }

  private static List<Integer> weights(Lexer lexer) {
    lexer.expect(Token.OPEN, "a weight for each variable, as in weighted(1,2,3)");
    List<Integer> weights = new ArrayList<>();
    do {
      weights.add(lexer.positiveInteger("a weight", Limits.WEIGHT));
    } while (weights.size() < Limits.VARIABLES && lexer.accept(Token.COMMA));
    lexer.expect(Token.CLOSE, "')' after the weights");
    return weights;
  }

  private static SyntaxException unknown(Lexer lexer) {
    String guess = Spelling.suggestion(lexer.spelling(), NAMES);
    return lexer.error(
        "unknown order "
            + Spelling.quote(lexer.spelling())
            + (guess.isEmpty() ? "; the orders are " + String.join(", ", NAMES) : guess));
  }
}

package dev.staircase;

import java.util.List;

/**
 * The outcome of the division algorithm: the dividend is the remainder plus the sum of each
 * quotient times its divisor.
 */
public record Division(List<Polynomial> quotients, Polynomial remainder) {
  public Division {
    quotients = List.copyOf(quotients);
  }
}

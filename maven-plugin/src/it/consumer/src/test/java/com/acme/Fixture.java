package com.acme;

final class Fixture {
  static final Object RING = LineRing.INSTANCE;

  private Fixture() {}
}

package com.acme.hr;

final class Choices {
  private Choices() {}

  static Offer.Health forLevel(int level) {
    return level > 2 ? Offer.Health.PLUS : Offer.Health.BASIC;
  }
}

package dev.formwright.client;

import java.nio.file.Path;

/** The Maven installations that client builds run on. */
enum Maven {
  /** The one that runs this build. */
  OUTER("client.outerMaven"),
  NEWEST("client.newestMaven");

  private final String homeProperty;

  Maven(String homeProperty) {
    this.homeProperty = homeProperty;
  }

  Path home() {
    return Path.of(System.getProperty(homeProperty));
  }
}

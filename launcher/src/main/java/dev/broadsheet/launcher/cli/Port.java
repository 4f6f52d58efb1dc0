package dev.broadsheet.launcher.cli;

/** A TCP port to listen on, or 0 for any free one. */
record Port(int number) {
  static Port parse(String text) {
    if (!text.strip().matches("\\d{1,5}") || Integer.parseInt(text.strip()) > 65_535) {
      throw new IllegalArgumentException("must be a number from 0 to 65535, not '" + text + "'");
    }
    return new Port(Integer.parseInt(text.strip()));
  }

  @Override
  public String toString() {
    return Integer.toString(number);
  }
}

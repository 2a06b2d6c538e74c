package dev.formwright.runtime.internal.parsing;

/** Finds the line and column of offsets into a text, in one pass while the offsets ascend. */
final class Cursor {
  private final char[] text;
  private int offset;
  int line = 1;
  int column = 1;

  Cursor(char[] text) {
    this.text = text;
  }

  void moveTo(long target) {
    if (target < offset) {
      offset = 0;
      line = 1;
      column = 1;
    }
    for (; offset < Math.min(target, text.length); offset++) {
      char c = text[offset];
      boolean startsPair = c == '\r' && offset + 1 < text.length && text[offset + 1] == '\n';
      if (c == '\n' || (c == '\r' && !startsPair)) {
        line++;
        column = 1;
      } else if (!Character.isLowSurrogate(c)) {
        column++;
      }
    }
  }

  ReadFailure fault(String id, String reason, long target) {
    moveTo(target);
    return new ReadFailure(id, reason, line, column);
  }
}

package dev.broadsheet.api.math;

import org.commonmark.node.CustomBlock;
import org.commonmark.node.CustomNode;

/** A formula in a Markdown document. */
public sealed interface Formula {
  /** Longer TeX is not typeset. */
  int MAX_LENGTH = 5000;

  String tex();

  /** Inside a line of text. */
  final class Inline extends CustomNode implements Formula {
    private final String tex;

    Inline(String tex) {
      this.tex = tex;
    }

    @Override
    public String tex() {
      return tex;
    }
  }

  /** On lines of its own. */
  final class Display extends CustomBlock implements Formula {
    final StringBuilder lines = new StringBuilder();

    @Override
    public String tex() {
      return lines.toString();
    }
  }
}

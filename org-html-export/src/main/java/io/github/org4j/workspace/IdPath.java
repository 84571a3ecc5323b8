package io.github.org4j.workspace;

/** The parts of {@code id:1234::*Heading}. The search option may be empty. */
record IdPath(String id, String search) {
  static IdPath of(String path) {
    int option = path.indexOf("::");
    return option < 0
        ? new IdPath(path.strip(), "")
        : new IdPath(path.substring(0, option).strip(), path.substring(option + 2));
  }
}

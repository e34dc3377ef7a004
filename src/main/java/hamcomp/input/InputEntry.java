package hamcomp.input;

/** One graph or claim of the input, sound or not. */
public interface InputEntry {
  /** Returns where it was found and what it is called. */
  SourceLocation place();
}

package hamcomp.format;

/** One graph or claim of the input, sound or not. */
public interface Item {
  /** Returns where it was found and what it is called. */
  Place place();
}

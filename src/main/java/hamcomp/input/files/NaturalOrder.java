package hamcomp.input.files;

/** Compares names so that runs of digits count as numbers: {@code a_8} before {@code a_10}. */
public final class NaturalOrder {
  private NaturalOrder() {}

  /** Returns the key of a path with slashes, which sorts folder by folder. */
  public static String pathKey(String path) {
    StringBuilder key = new StringBuilder();
    for (String part : path.split("/", -1)) {
      key.append(key(part)).append('\0');
    }
    return key.toString();
  }

  /** Returns a key whose lexicographic order is the natural order, with ties broken by the name. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    int at = 0;
    while (at < name.length()) {
      int end = at;
      while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
        end++;
      }
      if (end == at) {
        key.append(name.charAt(at++));
      } else {
        while (at < end && name.charAt(at) == '0') {
          at++;
        }
        key.append('0').append((char) (end - at + 1)).append(name, at, end);
        at = end;
      }
    }
    return key.append('\0').append(name).toString();
  }
}

package hamcomp.format;

import hamcomp.graph.Graph;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/**
 * Input that cannot be used. A grammar gives the cause and the line, and the reader adds the file,
 * which makes the message fit to show to a user. Any other exception of a grammar is a bug.
 */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** How much of its file is lost. */
  public enum Loss {
    /** One graph or claim; reading goes on with the next. */
    ENTRY,
    /** The rest of the file. */
    REST,
    /** Nothing, since the file shows no sign of a graph. A directory may pass over it. */
    NO_GRAPH
  }

  private final long line;
  private final Loss loss;

  private InputException(long line, String cause, Loss loss) {
    super(cause);
    this.line = line;
    this.loss = loss;
  }

  /** A fault whose line the caller knows. */
  public InputException(String cause) {
    this(0, cause);
  }

  public InputException(long line, String cause) {
    this(line, cause, Loss.ENTRY);
  }

  /** Makes the message {@code where: cause}; {@code where} is a file, or a file and a line. */
  public InputException(String where, String cause) {
    this(Printable.of(where + ": " + cause));
  }

  /** Returns a fault after which the file cannot be read on. */
  public static InputException fatal(long line, String cause) {
    return new InputException(line, cause, Loss.REST);
  }

  /** Returns the complaint about text that is other data than a graph. */
  public static InputException noGraph(long line, String cause) {
    return new InputException(line, cause, Loss.NO_GRAPH);
  }

  /** Returns the fault of an edge from a vertex to itself. */
  public static InputException loop(String vertex) {
    return new InputException("a loop at vertex " + vertex + "; graphs must be simple");
  }

  /** Returns the fault of a graph with more edges than the limit. */
  public static InputException tooManyEdges() {
    return new InputException("the graph is over the limit of " + Graph.MAX_SIZE + " edges");
  }

  /** Returns this fault at the given line, unless it has a line already. */
  public InputException at(long otherwise) {
    return line > 0 ? this : new InputException(otherwise, getMessage(), loss);
  }

  /** Returns this fault with another loss. */
  public InputException losing(Loss value) {
    return new InputException(line, getMessage(), value);
  }

  /** Returns the line, or 0 if it is not known. */
  public long line() {
    return line;
  }

  public Loss loss() {
    return loss;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Returns a message for a failure, adding the cause where the JDK gives only a file name. */
  public static String describe(IOException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      return message + ": no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return message + ": permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return message + ": a file of this name is in the way";
    }
    return message;
  }
}

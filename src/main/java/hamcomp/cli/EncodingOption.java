package hamcomp.cli;

import hamcomp.compression.Encoding;
import hamcomp.compression.Options;
import picocli.CommandLine.Option;

/** The option {@code --encoding}, for the commands that solve and the one that only encodes. */
final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "ENCODING",
      converter = Choices.Encodings.class,
      completionCandidates = Choices.Encodings.class,
      description = "The SAT encoding: ${COMPLETION-CANDIDATES}.")
  Encoding value = Options.defaults().encoding();
}

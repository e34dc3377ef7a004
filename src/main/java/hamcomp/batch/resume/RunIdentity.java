package hamcomp.batch.resume;

import hamcomp.input.Input;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run must share with the one that it resumes.
 *
 * @param settings the command and every option that shapes a record, on one line
 * @param header what precedes the records
 * @param paragraphs whether a record ends at an empty line, rather than at its first line end
 */
public record RunIdentity(
    List<Input> inputs,
    String settings,
    String header,
    boolean paragraphs,
    @Nullable Path certificates,
    Shard shard) {}

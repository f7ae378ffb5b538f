package org.feq.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.feq.error.FeqException;
import org.feq.error.InvalidInputException;
import org.feq.error.LimitExceededException;
import org.feq.error.OutsideMethodException;
import org.feq.syntax.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each test-specs/bad/NAME.feq is refused with the status and message in NAME.txt. -DupdateSnapshots rewrites those. */
class BadFilesTest {
    private static final List<Class<?>> BY_STATUS =
            List.of(InvalidInputException.class, OutsideMethodException.class, LimitExceededException.class);

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("test-specs", "bad"))) {
            return files.filter(file -> file.toString().endsWith(".feq"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isRefusedAsItsSnapshotSays(Path file) throws IOException {
        String name = file.getFileName().toString();
        Source source = Source.decode(name, Files.readAllBytes(file));
        FeqException refusal = catchThrowableOfType(
                FeqException.class, () -> Spec.parse(source).equation());
        assertThat(refusal).as("the refusal of " + name).isNotNull();
        String actual = "status " + (2 + BY_STATUS.indexOf(refusal.getClass())) + "\n" + refusal.getMessage() + "\n";
        Path snapshot = file.resolveSibling(name.replace(".feq", ".txt"));
        if (Boolean.getBoolean("updateSnapshots")) {
            Files.writeString(snapshot, actual);
        }
        assertThat(actual).isEqualToNormalizingNewlines(Files.readString(snapshot));
    }
}

package patternkeep.learn.examples.nullobject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.JumpCommand;

/** Runs what the Null Object lesson says about Java. */
class NullObjectLessonClaimsTest {
    @Test
    void getReturnsNullForAMissingKeyAndGetOrDefaultDoesNot() {
        Map<String, HornSoundPlayer> horns = new HashMap<>();

        assertThat(horns.get("z")).isNull();
        assertThat(horns.getOrDefault("z", new SilentHorn())).isEqualTo(new SilentHorn());
    }

    @Test
    void orElseReturnsTheLambdaOnlyWhenTheOptionalIsEmpty() {
        Command jump = new JumpCommand(true);

        assertThat(LambdaNullObject.orNothing(Optional.of(jump))).isSameAs(jump);
        assertThat(LambdaNullObject.orNothing(Optional.empty())).isNotNull().isNotEqualTo(jump);
    }

    @Test
    void aLoopOverTheEmptyListFindsNoItems() {
        assertThat(Collections.emptyList().iterator()).isExhausted();
    }

    @Test
    void theNullOutputStreamAcceptsBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(new byte[] {1, 2, 3});

        try (OutputStream discarding = OutputStream.nullOutputStream()) {
            assertThatCode(() -> bytes.writeTo(discarding)).doesNotThrowAnyException();
        }
    }
}

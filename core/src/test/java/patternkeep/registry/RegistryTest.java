package patternkeep.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.Enemy;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.stats.Modifier;
import patternkeep.script.Script;

class RegistryTest {
    @TempDir
    Path folder;

    @AfterEach
    void removeOutsideClasses() {
        ParticipantRegistry.loadFrom(getClass().getClassLoader());
    }

    static class Base implements Behaviour {
        @Override
        public void act(Enemy self) {}
    }

    static class WithRandom extends Base {
        Random dice;
    }

    static class WithFunction extends Base {
        IntUnaryOperator rule;
    }

    static class WithEnemy extends Base {
        Enemy target;
    }

    static class WithCharacters extends Base {
        List<GameCharacter> seen;
    }

    static class WithNextLink extends Base {
        Damageable link;
    }

    static class WithAnything extends Base {
        Object anything;
    }

    static class WithStaticCounter extends Base {
        static int count;
    }

    static class WithTransient extends Base {
        transient int count;
    }

    static class Helper {
        Thread worker;
    }

    static class WithBadHelper extends Base {
        Helper[] helpers;
    }

    static class PercentShield extends Base {}

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            WithRandom => the field WithRandom.dice cannot be saved: its type is java.util.Random
            WithFunction => the field WithFunction.rule cannot be saved
            WithEnemy => the field WithEnemy.target cannot be saved
            WithCharacters => the field WithCharacters.seen cannot be saved
            WithNextLink => the field WithNextLink.link cannot be saved
            WithAnything => the field WithAnything.anything cannot be saved
            WithStaticCounter => the field WithStaticCounter.count cannot be saved: it is static
            WithTransient => the field WithTransient.count cannot be saved: it is transient
            WithBadHelper => the field Helper.worker cannot be saved
            Helper => belongs to no family
            PercentShield => has the same name as patternkeep.rules.damage.PercentShield
            Missing => the class path has no class
            Base and more => expected the full name of one class
            """)
    void aClassThatCannotWorkIsRefusedWithItsLineAndChangesNothing(String name, String cause) {
        int before = ParticipantRegistry.typesOf(Participant.class).size();

        assertThatThrownBy(() -> OutsideClassPath.listing(
                        folder, Stream.of("outside.Sharp", getClass().getName() + "$" + name)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("participants.txt:2:1: ")
                .hasMessageContaining(cause);
        assertThat(ParticipantRegistry.typesOf(Participant.class)).hasSize(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void aListMayHaveAnyEncodingCommentsAndBlankLines(String charset) throws IOException {
        String list = "\uFEFF# Mine\r\n\r\n  outside.Sharp  # +1\r\noutside.FadingShield\t7\r\noutside.Sharp";

        try (OutsideClassPath unused = new OutsideClassPath(folder, list.getBytes(Charset.forName(charset)))) {
            assertThat(ParticipantRegistry.typesOf(Modifier.class))
                    .extracting(ParticipantType::id)
                    .containsOnlyOnce("sharp");
            assertThat(ParticipantRegistry.find(Shield.class, "fading").map(ShieldSpec::defaultStrength))
                    .contains(7);
        }
    }

    @ParameterizedTest
    @CsvSource({"KeepDistanceBehaviour", "keepdistance", "keep-distance", "KEEP_DISTANCE"})
    void aClassIsFoundByItsNameOrItsId(String name) {
        assertThat(ParticipantRegistry.find(Behaviour.class, name).map(ParticipantType::className))
                .contains("KeepDistanceBehaviour");
        assertThat(ParticipantRegistry.find(Shield.class, name)).isEmpty();
    }

    /** The smallest classes that the manual shows: no package, no constructor and no annotation. */
    @Test
    void aClassWithNothingButItsMethodWorks() throws IOException {
        Path shield = Files.writeString(folder.resolve("HalfShield.java"), """
                import patternkeep.rules.damage.Shield;

                public class HalfShield extends Shield {
                    @Override
                    public int absorb(int damage) {
                        return next().absorb(damage / 2);
                    }
                }
                """);
        Path behaviour = Files.writeString(folder.resolve("WalkRight.java"), """
                import patternkeep.rules.behaviour.*;

                public class WalkRight implements Behaviour {
                    @Override
                    public void act(Enemy self) {
                        self.walk(1);
                    }
                }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", shield.toString(), behaviour.toString()))
                .isZero();
        List<String> printed = new ArrayList<>();

        try (OutsideClassPath unused = OutsideClassPath.listing(folder, Stream.of("HalfShield", "WalkRight"))) {
            Script.parse("test.keep", """
                    spawn goblin grub
                    use grub HalfShield
                    use grub WalkRight
                    hit grub 20
                    undo
                    hit grub 10
                    tick 60
                    print grub.health
                    print grub.x > 4
                    """).run(printed::add);
        }
        assertThat(printed).containsExactly("25", "true");
    }
}

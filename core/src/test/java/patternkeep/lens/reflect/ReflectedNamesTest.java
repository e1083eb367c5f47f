package patternkeep.lens.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import patternkeep.lens.instrument.InstrumentationLevel;
import patternkeep.lens.instrument.InstrumentedGame;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.rules.Role;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.commands.JumpCommand;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.commands.ReleaseAllCommand;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.stats.DoubleAttackModifier;

/** Checks each name that the lens relies on against the real classes. */
class ReflectedNamesTest {
    private static final ClassLoader GAME = ReflectedNamesTest.class.getClassLoader();

    @ParameterizedTest
    @ValueSource(strings = {"creatures.IdentityComponent", "effects.Subject$Entry", "weapons.WeaponIterator"})
    void eachClassExists(String name) {
        assertThatCode(() -> ReflectedClass.inRules(name)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @EnumSource
    void eachFieldExists(ReflectedFieldName field) {
        assertThatCode(() -> field.requireIn(GAME)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @EnumSource
    void eachMethodExistsInAClassThatEventDetectionSees(ReflectedMethodName method) {
        assertThatCode(() -> method.requireIn(GAME)).doesNotThrowAnyException();
        assertThat(method.owner()).matches(owner -> owner.isAnnotationPresent(Role.class) || owner == Combat.class);
    }

    @Test
    void aMissingClassIsNamed() {
        assertThatThrownBy(() -> ReflectedFieldName.CHAIN_HEALTH.requireIn(ClassLoader.getPlatformClassLoader()))
                .isInstanceOf(LinkageError.class)
                .hasMessage("the lens needs the class patternkeep.rules.damage.DamageChain");
    }

    @Test
    void theLensRefusesRulesThatLackAField(@TempDir Path folder) {
        assertThatThrownBy(() -> loadDamageChainWithout("health", folder))
                .isInstanceOf(NoSuchFieldError.class)
                .hasMessage("the lens needs the field patternkeep.rules.damage.DamageChain.health");
    }

    @Test
    void theLensRefusesRulesThatLackAMethod(@TempDir Path folder) {
        assertThatThrownBy(() -> loadDamageChainWithout("wear", folder))
                .isInstanceOf(NoSuchMethodError.class)
                .hasMessage("the lens needs the method patternkeep.rules.damage.DamageChain.wear");
    }

    private static void loadDamageChainWithout(String member, Path folder) throws IOException {
        ClassNode type = new ClassNode();
        new ClassReader(DamageChain.class.getName()).accept(type, 0);
        type.fields.removeIf(field -> field.name.equals(member));
        type.methods.removeIf(method -> method.name.equals(member));
        ClassWriter writer = new ClassWriter(0);
        type.accept(writer);
        Path file = folder.resolve(type.name + ".class");
        Files.createDirectories(
                folder.resolve(DamageChain.class.getPackageName().replace('.', '/')));
        Files.write(file, writer.toByteArray());
        try (URLClassLoader changed =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            assertThat(new InstrumentedGame(LensClassAndSourceReader.withExtra(changed), InstrumentationLevel.CALLS))
                    .isNotNull();
        }
    }

    @Test
    void aValueOfTheWrongTypeIsNotTakenForZeroOrFalse() {
        ReflectedObject percent = new ReflectedObject(new Percent(30));

        assertThat(percent.get(ReflectedFieldName.PERCENT_VALUE).asLong()).isEqualTo(30);
        assertThat(percent.find(ReflectedFieldName.HEALTH_POINTS)).isEmpty();
        assertThatThrownBy(() -> percent.get(ReflectedFieldName.HEALTH_POINTS))
                .hasMessage(
                        "the lens expected patternkeep.rules.damage.Health, but found patternkeep.rules.damage.Percent");
        assertThatThrownBy(percent::asLong).isInstanceOf(LinkageError.class);
        assertThatThrownBy(percent::asBoolean).isInstanceOf(LinkageError.class);
        assertThatThrownBy(percent::items).isInstanceOf(LinkageError.class);
        assertThatThrownBy(new ReflectedObject(null)::asWords).isInstanceOf(LinkageError.class);
    }

    @Test
    void aSentenceNamesAnObjectWithoutItsFamily() {
        assertThat(Stream.of(
                        new JumpCommand(true),
                        new DoubleAttackModifier(),
                        new ReleaseAllCommand(),
                        new LevelUpCommand()))
                .extracting(object -> new ReflectedObject(object).asWords())
                .containsExactly("jump", "double attack", "let go", "take upgrade");
    }
}

package patternkeep;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.usercode.bytecode.AllowedClasses;

/** The Java types that docs/learning/api.md lists must keep working in every later release. */
class PublicApiTest {
    private static final Path PAGE = Path.of("../docs/learning/api.md");
    private static final Path SIGNATURES = Path.of("src/test/resources/api-signatures.txt");
    private static final Pattern GAME_CLASS = Pattern.compile("patternkeep(?:\\.[a-z]+)+\\.[A-Z][\\w$]*");

    private static List<Class<?>> apiTypes() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        Matcher link = Pattern.compile("src/main/java/([\\w/]+)\\.java").matcher(Files.readString(PAGE));
        while (link.find()) {
            types.add(Class.forName(link.group(1).replace('/', '.')));
        }
        return types;
    }

    private static List<String> signatures() throws IOException, ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (Class<?> type : apiTypes()) {
            String supertypes = Stream.concat(
                            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                    .map(Type::getTypeName)
                    .collect(Collectors.joining(", "));
            lines.add(type.getSimpleName() + ": " + Modifier.toString(type.getModifiers()) + " " + type.getName()
                    + " < " + supertypes);
            Stream.<Member[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                    .flatMap(Stream::of)
                    .filter(member -> !member.isSynthetic()
                            && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                    .map(member -> member instanceof Executable code
                            ? code.toGenericString()
                            : ((Field) member).toGenericString())
                    .forEach(member ->
                            lines.add(type.getSimpleName() + ": " + member.replace(type.getName() + ".", "")));
        }
        return lines.stream().map(String::strip).toList();
    }

    /** Add a line to the file for each addition. Never remove one, and add no abstract method to a family. */
    @Test
    void theSignaturesAreTheOnesThatWerePromised() throws Exception {
        assertThat(signatures()).containsExactlyInAnyOrderElementsOf(Files.readAllLines(SIGNATURES));
    }

    @Test
    void noSignatureNamesAnInternalType() throws Exception {
        List<String> named = GAME_CLASS
                .matcher(String.join("\n", signatures()))
                .results()
                .map(match -> match.group())
                .toList();

        assertThat(named).isSubsetOf(apiTypes().stream().map(Class::getName).toList());
    }

    @Test
    void aUsersCodeMayUseExactlyTheApi() throws Exception {
        assertThat(apiTypes())
                .filteredOn(type -> !type.getPackageName().equals("patternkeep.learn.checks"))
                .hasSameElementsAs(AllowedClasses.ofGame());
    }

    @Test
    void theExamplesUseOnlyTheApi() throws Exception {
        assertThat(gameClassesUsedBy(new ClassFileImporter().importPackages("outside")))
                .isNotEmpty()
                .isSubsetOf(apiTypes().stream().map(Class::getName).toList());
    }

    /** Besides the API, they use only each other and a few small records that an outside class could write itself. */
    @Test
    void theGamesOwnParticipantsAreWrittenTheSameWay() throws Exception {
        List<Class<?>> builtIn = new ArrayList<>();
        ParticipantRegistry.typesOf(Participant.class).forEach(type -> builtIn.add(type.javaClass()));
        Set<String> others = gameClassesUsedBy(new ClassFileImporter().importClasses(builtIn));
        Stream.concat(builtIn.stream(), apiTypes().stream()).map(Class::getName).forEach(others::remove);

        assertThat(others)
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .containsExactlyInAnyOrder("Percent", "Zone", "LevelUpRewards");
    }

    private static Set<String> gameClassesUsedBy(Collection<JavaClass> classes) {
        return classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(Dependency::getTargetClass)
                .map(JavaClass::getName)
                .filter(name -> name.startsWith("patternkeep."))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.RoleListActivity;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.RoleGlossary;
import patternkeep.rules.DesignPattern;

class RoleGlossaryTest {
    private static final Pattern ANNOTATION =
            Pattern.compile("@Role\\(\\s*pattern = (?:DesignPattern\\.)?(\\w+),\\s*as = \"([^\"]*)\"");
    private static final Set<PatternRole> USED = new HashSet<>();

    @BeforeAll
    static void findTheRolesInTheCodeAndTheLessons() throws IOException {
        for (String folder : List.of("src/main/java", "../assets/exercises")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file :
                        files.filter(each -> each.toString().endsWith(".java")).toList()) {
                    ANNOTATION
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(found ->
                                    USED.add(new PatternRole(DesignPattern.valueOf(found.group(1)), found.group(2))));
                }
            }
        }
        LessonFixture.LIBRARY.builtIn().stream()
                .flatMap(lesson -> lesson.pages().stream())
                .map(LessonPage::activity)
                .filter(RoleListActivity.class::isInstance)
                .flatMap(activity -> ((RoleListActivity) activity).definitions().stream())
                .forEach(definition -> USED.add(definition.role()));
    }

    @Test
    void everyRoleHasExactlyOneDefinition() {
        assertThat(USED)
                .isNotEmpty()
                .filteredOn(role -> RoleGlossary.entries().stream()
                                .filter(entry -> entry.defines(role))
                                .count()
                        != 1)
                .isEmpty();
    }

    @Test
    void everyDefinitionIsUsed() {
        assertThat(RoleGlossary.entries())
                .filteredOn(entry -> USED.stream().noneMatch(entry::defines))
                .isEmpty();
    }

    @Test
    void aDefinitionIsShortAndIsASentence() {
        assertThat(RoleGlossary.entries())
                .allSatisfy(entry -> assertThat(entry.definition())
                        .hasSizeLessThanOrEqualTo(130)
                        .endsWith("."));
    }
}

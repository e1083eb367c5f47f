package patternkeep;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;

class ArchitectureTest {
    private static final String RULES = "patternkeep.rules..";
    /** Each top-level package, and the ones that it may use. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry("io", ""),
            Map.entry("fonts", "io"),
            Map.entry("registry", "io"),
            Map.entry("usercode", "io registry"),
            Map.entry("rules", "registry"),
            Map.entry("input", "rules"),
            Map.entry("arena", "rules"),
            Map.entry("settings", "io registry rules input"),
            Map.entry("script", "io registry usercode rules input"),
            Map.entry("level", "io fonts registry rules input"),
            Map.entry("replay", "io usercode rules level"),
            Map.entry("crash", "io usercode rules level replay campaign"),
            Map.entry("bot", "rules input level replay"),
            Map.entry("lens", "io registry usercode rules script replay"),
            Map.entry("campaign", "io registry usercode rules input level replay lens"),
            Map.entry("learn", "io fonts registry usercode rules input script replay lens"),
            Map.entry(
                    "view",
                    "io fonts registry usercode rules input arena settings script level replay crash bot lens campaign learn"));

    private static final JavaClasses GAME = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("patternkeep");
    /** Chance, and the functions whose last bit may differ from one machine to the next. */
    private static final Set<String> LOOSE_MATH = Set.of(
            "random", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "pow", "exp",
            "expm1", "log", "log10", "log1p", "cbrt", "hypot");

    @Test
    void eachFeatureUsesOnlyTheFeaturesThatItMay() {
        for (JavaClass type : GAME) {
            String feature = featureOf(type);
            assertThat(ALLOWED).containsKey(feature);
            assertThat(type.getDirectDependenciesFromSelf())
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filteredOn(used -> used.getName().startsWith("patternkeep."))
                    .map(ArchitectureTest::featureOf)
                    .as("what %s uses", type.getName())
                    .isSubsetOf((feature + " " + ALLOWED.get(feature)).split(" "));
        }
    }

    private static String featureOf(JavaClass type) {
        return type.getName().split("\\.")[1];
    }

    /** Lessons reach the examples by name. */
    @Test
    void nothingDependsOnTheLessonsExamples() {
        String examples = "patternkeep.learn.examples..";
        noClasses()
                .that()
                .resideOutsideOfPackage(examples)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(examples)
                .check(GAME);
    }

    @Test
    void everyParticipantOfTheGameIsRegistered() {
        assertThat(GAME.that(assignableTo(Participant.class)))
                .filteredOn(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .filteredOn(type -> !type.getName().startsWith("patternkeep.learn."))
                .map(JavaClass::getSimpleName)
                .filteredOn(name ->
                        ParticipantRegistry.find(Participant.class, name).isEmpty())
                .as("classes that built-in-participants.txt lacks; the preview changes nothing, so nobody can use it")
                .containsExactly("LevelUpPreviewVisitor");
    }

    /** In any module, tests included. The lessons' examples may repeat a name among themselves. */
    @Test
    void noTwoClassesShareAName() throws IOException {
        try (Stream<Path> files = Files.find(
                Path.of(".."),
                20,
                (path, attributes) -> path.toString()
                        .replace('\\', '/')
                        .matches("\\.\\./[\\w-]+/src/(?!.*/examples/|.*package-info).*\\.java"))) {
            assertThat(files.map(Path::getFileName)).hasSizeGreaterThan(500).doesNotHaveDuplicates();
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("patternkeep.(**)").should().beFreeOfCycles().check(GAME);
        slices().matching("patternkeep.(*)..").should().beFreeOfCycles().check(GAME);
    }

    @Test
    void onlyTheViewUsesMoreOfLibGdxThanItsUtils() {
        noClasses()
                .that()
                .resideOutsideOfPackage("patternkeep.view..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("com.badlogic.gdx..").and(not(resideInAPackage("com.badlogic.gdx.utils.."))))
                .check(GAME);
    }

    @Test
    void rulesUseNoFilesClockThreadsOrOutsideChance() {
        String forbidden = String.join(
                "|",
                "java\\.io\\.(File|RandomAccessFile).*",
                "java\\.(nio\\.file|nio\\.channels|net|time|util\\.random)\\..*",
                "java\\.lang\\.Thread.*",
                "java\\.util\\.(Date|Calendar|Timer|UUID)",
                "java\\.util\\.concurrent\\.(?!CopyOnWrite).*",
                "java\\..*Random",
                "com\\.badlogic\\.gdx\\.utils\\.(TimeUtils|Timer|async).*");
        noClasses()
                .that()
                .resideInAPackage(RULES)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(forbidden)
                .check(GAME);
    }

    @Test
    void rulesCallNothingWhoseAnswerVariesByMachineOrMoment() {
        noClasses()
                .that()
                .resideInAPackage(RULES)
                .should()
                .accessTargetWhere(describe("varies", access -> varies(access.getTarget())))
                .check(GAME);
        assertThat(GAME.that(resideInAPackage(RULES)))
                .flatMap(JavaClass::getMethodReferencesFromSelf)
                .noneMatch(reference -> varies(reference.getTarget()));
    }

    private static boolean varies(AccessTarget target) {
        return switch (target.getOwner().getName()) {
            case "java.lang.Math" -> LOOSE_MATH.contains(target.getName());
            case "java.lang.StrictMath" -> target.getName().equals("random");
            case "java.lang.System" -> !target.getName().equals("arraycopy");
            default -> target.getName().startsWith("parallel");
        };
    }

    @Test
    void nothingUsesAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..")
                .check(GAME);
    }

    /** With markup on, Scene2D would take a bracket in a player's text or in Java source for a colour. */
    @Test
    void noFontReadsMarkup() {
        noClasses()
                .should()
                .accessField(BitmapFont.BitmapFontData.class, "markupEnabled")
                .check(GAME);
    }

    /** Such a walk is in hash order, and libGDX's also reuse two iterators. The rules only look things up in these. */
    @Test
    void rulesWalkNoHashTableOfLibGdx() {
        noClasses()
                .that()
                .resideInAPackage(RULES)
                .should()
                .accessTargetWhere(
                        describe(
                                "walks a hash table",
                                access -> access.getTarget()
                                        .getFullName()
                                        .matches(
                                                "com\\.badlogic\\.gdx\\.utils\\.\\w+(Map|Set)\\.(iterator|forEach|keys|values|entries)\\(.*")))
                .check(GAME);
    }

    @Test
    void upgradesDispatchWithoutInstanceof() {
        assertThat(GAME.that(resideInAPackage("patternkeep.rules.upgrades")
                        .or(resideInAPackage("patternkeep.rules.weapons"))))
                .isNotEmpty()
                .flatMap(JavaClass::getInstanceofChecks)
                .isEmpty();
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(GAME)
                .filteredOn(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                .extracting(JavaClass::getPackageName)
                .isEmpty();
    }

    @Test
    void onlyTheChainKnowsBothShieldsAndTheirWearer() {
        keepApart(".*\\.damage\\.(Health|PowerPlay)", ".*Shield");
        keepApart(".*\\.damage\\..*Shield", ".*\\.(Health|PowerPlay|Creature)");
    }

    @Test
    void weaponsKnowNoSlotOrInputAndInputKnowsNoWeapon() {
        String weapons = ".*\\.weapons\\.(Weapon|PlasmaWeapon|Shotgun|Wand)";
        keepApart(weapons, ".*\\.FireSlot|.*\\.commands\\..*");
        keepApart(".*\\.input\\..*|.*\\.commands\\.(PlayAction|FireCommand)", weapons);
    }

    @Test
    void modifiersKnowNoCreatureAndCreaturesHoldNoModifier() {
        keepApart(".*\\.rules\\.stats\\..*", ".*\\.creatures\\..*");
        assertThat(GAME.that(resideInAPackage("patternkeep.rules.creatures")))
                .flatMap(JavaClass::getFields)
                .flatMap(field -> field.getAllInvolvedRawTypes())
                .noneMatch(type -> type.isAssignableTo("patternkeep.rules.stats.Modifier"));
    }

    @Test
    void subjectKnowsNoObserversClass() {
        keepApart(".*\\.effects\\.Subject.*", ".*\\.\\w+Observer");
    }

    private static void keepApart(String these, String those) {
        noClasses()
                .that()
                .haveNameMatching(these)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(those)
                .check(GAME);
    }
}

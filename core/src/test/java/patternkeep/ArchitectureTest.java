package patternkeep;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String RULES = "patternkeep.rules..";
    private static final String TOOLS = "patternkeep.tools..";
    private static final String SCHOOL = "patternkeep.school..";
    private static final String VIEW = "patternkeep.view..";
    private static final JavaClasses GAME = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("patternkeep");
    /** Chance, and the functions whose last bit may differ from one machine to the next. */
    private static final Set<String> LOOSE_MATH = Set.of(
            "random", "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "pow", "exp",
            "expm1", "log", "log10", "log1p", "cbrt", "hypot");

    @Test
    void eachLayerDependsOnlyOnThoseBeforeIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("rules")
                .definedBy(RULES)
                .layer("tools")
                .definedBy(TOOLS)
                .optionalLayer("view")
                .definedBy(VIEW)
                .layer("school")
                .definedBy(SCHOOL)
                .whereLayer("school")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("school")
                .mayOnlyAccessLayers("rules", "tools")
                .whereLayer("rules")
                .mayNotAccessAnyLayer()
                .whereLayer("tools")
                .mayOnlyAccessLayers("rules")
                .ensureAllClassesAreContainedInArchitecture()
                .check(GAME);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("patternkeep.(**)").should().beFreeOfCycles().check(GAME);
    }

    @Test
    void rulesAndToolsUseNothingOfLibGdxButItsUtils() {
        noClasses()
                .that()
                .resideInAnyPackage(RULES, TOOLS)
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
        String weapons = ".*\\.weapons\\.(Weapon|Plasma|Shotgun|Wand)";
        keepApart(weapons, ".*\\.Slot|.*\\.commands\\..*");
        keepApart(".*\\.commands\\.(Action|Bindings|Controls|Fire|Input)", weapons + "|.*\\.WeaponKind");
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

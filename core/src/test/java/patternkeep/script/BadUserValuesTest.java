package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.level.Level;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.commands.CommandCodec;
import patternkeep.rules.commands.PlayAction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.upgrades.Boon;
import patternkeep.script.operators.InfixOperator;
import patternkeep.script.syntax.OperatorTable;
import patternkeep.settings.Settings;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.art.FallbackAssets;

/** A user's class passes or returns a bad value. It is refused at the user's line, or it does no harm. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BadUserValuesTest {
    private static final List<Case> REFUSED = List.of(
            new Case(shield("NullLabel", "public String label() { return null; }"), "label() cannot return null"),
            new Case(shield("NullLook", "public String look() { return null; }"), "look() cannot return null"),
            new Case(
                    shield("HugeLook", "public String look() { return \"x\".repeat(5000); }"), "at most 40 characters"),
            new Case(stance("NullName", "public String name() { return null; }"), "name() cannot return null"),
            new Case(
                    stance("NullAnimation", "public String animation(Locomotion l) { return null; }"),
                    "animation() cannot return null"),
            new Case(stanceTick("NullStance", "f.become(null);"), "the next stance cannot be null"),
            new Case(stanceTick("NullCue", "f.announce(null);"), "the effect cannot be null"),
            new Case(stanceTick("EndlessMoves", "while (true) f.move();"), "Does a loop never end"),
            new Case(
                    stance("EnterLoop", "protected void enter(StanceContext f) { f.become(this); }"),
                    "nested more than"),
            new Case(
                    stance(
                            "ExitLoop",
                            "protected void exit(StanceContext f) { f.become(this); } protected void jump(StanceContext f) { f.become(this); }"),
                    "nested more than"),
            new Case(weapon("NullModes", "return null;"), "modes() cannot return null"),
            new Case(weapon("NoModes", "return List.of();"), "from 1 to 20 modes"),
            new Case(
                    weapon("ManyModes", "return Collections.nCopies(500, new SingleShot(\"a\", BOLT, 9));"),
                    "from 1 to 20 modes"),
            new Case(weapon("NullInModes", "return Arrays.asList((FireMode) null);"), "cannot hold null"),
            new Case(weapon("NullShotName", "return List.of(new SingleShot(null, BOLT, 9));"), "a name of at most 40"),
            new Case(weapon("NullShot", "return List.of(new SingleShot(\"a\", null, 9));"), "needs a projectile"),
            new Case(fire("NullProjectile", "m.launch(null, 0);"), "the projectile cannot be null"),
            new Case(fire("NanSpeed", "m.launch(new Projectile(\"a\", 1, Double.NaN, 1, 1, 0), 0);"), "must move"),
            new Case(
                    fire("InfiniteRange", "m.launch(new Projectile(\"a\", 1, 1, 1 / 0.0, 1, 0), 0);"), "from 0 to 200"),
            new Case(
                    fire("NullShotLook", "m.launch(new Projectile(null, 1, 1, 1, 1, 0), 0);"),
                    "the look of a projectile"),
            new Case(
                    fire(
                            "ShotFlood",
                            "for (int i = 0; i < 360; i++) m.launch(new Projectile(\"a\", 1, 0.01, 200, 0, 0), i);"),
                    "2,000 projectiles"),
            new Case(command("NullSlot", "c.pullTrigger(null);"), "a value was null"),
            new Case(command("NullKey", "c.setAimKeyHeld(null, true);"), "the key cannot be null"),
            new Case(command("NullBoon", "c.takeBoon(null);"), "the boon cannot be null"),
            new Case(command("UnknownMode", "c.assignMode(\"plasma\", FireSlot.PRIMARY, \"x\");"), "has no mode x"),
            new Case(script("NullKind", "l.spawn(null, 1, 1);"), "no enemy called"),
            new Case(script("NanPlace", "l.spawn(\"goblin\", Double.NaN, 1);"), "x and y must be"),
            new Case(
                    script("GoblinFlood", "for (int i = 0; i < 80; i++) l.spawn(\"goblin\", 35, 1);"),
                    "at most 1,000 creatures"),
            new Case(script("ShamanFlood", "for (int i = 0; i < 60; i++) l.spawn(\"shaman\", 35, 1);"), "at most 100"),
            new Case(script("BackwardsRange", "l.randomInt(2, 1);"), "2 is above 1"));

    private static final List<String> HARMLESS = List.of(
            shield("HugeLabel", "public String label() { return \"a\\n\".repeat(9000); }"),
            "class NegativeHit extends Shield { public int absorb(int d) { return next().absorb(Integer.MIN_VALUE); } }",
            shield("NegativeReflection", "public int takeReflectedDamage() { return -50; }"),
            "class ExtremeStat implements Modifier { public void answer(StatQuery q) { q.setValue(Long.MIN_VALUE); } }",
            stance("NanHeight", "protected double heightShare() { return Double.NaN; }"),
            stanceTick(
                    "NanMoves",
                    "Locomotion l = f.locomotion(); l.steer(0 / 0.0); l.run(0 / 0.0); l.fall(-1 / 0.0); f.move();"),
            stanceTick(
                    "FarMoves",
                    "f.locomotion().setSpeedY(1e300); f.stamina().addFatigue(Integer.MIN_VALUE); f.move();"),
            command("NanPush", "c.push(Double.NaN, 1 / 0.0); c.run(99, true); c.aimAt(Integer.MAX_VALUE); c.heal(-9);"),
            command("HugeSteps", "c.cycleWeapon(Integer.MIN_VALUE); c.addPoints(Long.MAX_VALUE); c.addPoints(9);"),
            "class NegativeCooldown implements FireMode { public void fire(Muzzle m) { m.launch(new Projectile(\"?\", -9, 200, 9, 0, 200), Integer.MIN_VALUE); } public int cooldownTicks() { return -5; } }",
            weapon(
                    "ShrinkingModes",
                    "return Collections.nCopies(Math.max(1, 9 - calls++), new SingleShot(\"a b\", BOLT, -1));"),
            weapon("Plasma", "return List.of(new SingleShot(\"other\", BOLT, 9));"),
            "class ExtremeUpgrade implements UpgradeVisitor { public void visit(CharacterSheet s) { s.setLevel(Integer.MAX_VALUE); s.setBonusHealth(-1); }"
                    + " public void visit(PlainWeapon w) { w.upgrades().setExtraPower(-1); } public void visit(Shotgun s) { s.setBarrels(-1); } public void visit(Wand w) { w.setPower(-99); } }",
            "class NanWalk implements Behaviour { public void act(Enemy e) { e.walk(0 / 0.0); e.canWalk(Integer.MAX_VALUE); e.moveTowardsPlayer(0 / 0.0, 1 / 0.0); } }",
            script("WidestRange", "l.randomInt(Integer.MIN_VALUE, Integer.MAX_VALUE);"));

    /** The cases above do not use these. The console and the settings ask every registered class for its names. */
    private static final List<String> UNUSED = List.of(
            "class Unmakeable extends PlainWeapon { Unmakeable() { while (true) {} } public List<FireMode> modes() { return null; } }",
            weapon("Misfiring", "return List.of(muzzle -> muzzle.launch(null, 0));"),
            operator("TakenSymbol", "return \"+\";"),
            operator("NullSymbol", "return null;"),
            operator("Modulo", "return \"mod\";"));

    private InstalledUserClasses installed;

    private record Case(String source, String reason) {
        @Override
        public String toString() {
            return InstalledUserClasses.nameIn(source);
        }
    }

    @BeforeAll
    void compile() {
        installed = new InstalledUserClasses(
                Stream.of(REFUSED.stream().map(Case::source), HARMLESS.stream(), UNUSED.stream())
                        .flatMap(texts -> texts)
                        .toList());
    }

    @AfterAll
    void uninstall() {
        installed.close();
    }

    static List<Case> refused() {
        return REFUSED;
    }

    static Stream<String> harmless() {
        return HARMLESS.stream().map(InstalledUserClasses::nameIn);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void isRefusedAtItsLine(Case bad) {
        assertThatThrownBy(() -> play(bad.toString())).isInstanceOfSatisfying(UserCodeException.class, failure -> {
            assertThat(failure.getMessage()).startsWith(bad + ".java:2:").contains(bad.reason());
        });
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void leavesAWorldThatCanBeSavedAndUpgraded(String className) {
        MapLevelRunner runner = play(className);

        Snapshot saved = runner.world().save();
        Creature player = MapLevelRunner.rerunFrom(saved).player();
        assertThat(player.x()).isEqualTo(runner.player().x());
        assertThat(player.health()).isBetween(0, 100);
        assertThat(player.progress().previewLevelUp()).isNotEmpty();
        assertThat(player.progress().preview(Boon.values()[0])).isNotNull();
        player.chain()
                .shields()
                .forEach(worn -> assertThat(worn.shield().label())
                        .hasSizeLessThanOrEqualTo(40)
                        .doesNotContain("\n"));
    }

    @Test
    void aFailingClassThatNobodyUsesStopsNoStatementAndNoSetting() {
        assertThat(GameConsole.runOnce(FakeConsoleHost.level(), "print 1 + 2")).containsExactly("3");
        assertThat(OperatorTable.problemOf(ParticipantRegistry.find(InfixOperator.class, "TakenSymbol")
                        .orElseThrow()
                        .javaClass()))
                .isPresent();
        assertThat(Settings.defaults().toToml())
                .contains("plasma-primary = \"normal\"")
                .doesNotContain("shrinking");
        assertThat(FallbackAssets.sprite("weapon-shrinking-modes")).isEqualTo("weapon-shrinking-modes");
        assertThat(CommandCodec.decode("assign plasma primary blast")).isPresent();
    }

    @Test
    void aSaveOpensEvenIfItsWeaponFailsWhenItIsFired(@TempDir Path home) {
        Level level = YardTestLevel.level();
        MapLevelRunner runner = new MapLevelRunner(level.plan(), 1);
        GameConsole.runOnce(runner, "use player Misfiring");
        PlaySession.begin(home, level, runner, notice -> {}).close();

        SaveLoader saves = new SaveLoader(home, notice -> {});
        try (PlaySession resumed =
                saves.resume(saves.findOffer().orElseThrow(), same -> same).orElseThrow()) {
            assertThat(resumed.mapRunner().player().arsenal().find("misfiring")).isPresent();
        }
    }

    @Test
    void anOperatorsArithmeticExceptionIsShownAtTheOperator() {
        assertThat(FakeConsoleHost.inArena().enter("print 7 mod 4|print 7 mod 0"))
                .isEqualTo("3|/ by zero");
    }

    @Test
    void aStanceCannotCarryAFighterBeyondWhatASaveHolds() {
        Body body = FakeConsoleHost.level().player().body();

        body.placeAt(-1e12, 1e12);

        assertThat(List.of(body.x(), body.y())).containsExactly(-5e6, 5e6);
    }

    /** Uses the class, fires, jumps, takes a hit, and asks what a screen asks. */
    private static MapLevelRunner play(String className) {
        MapLevelRunner runner = FakeConsoleHost.level();
        GameConsole.runOnce(runner, "equip player wand");
        GameConsole.runOnce(runner, "shield player 5 glass");
        GameConsole.runOnce(runner, "use " + (className.equals("NanWalk") ? "goblin3 " : "player ") + className);
        runner.advance(List.of(PlayAction.PRIMARY.onPress(), PlayAction.JUMP.onPress()));
        for (int tick = 0; tick < 20; tick++) {
            runner.advance(List.of());
        }
        GameConsole.runOnce(runner, "hit player 10");
        Fighter fighter = runner.player().fighter();
        fighter.stance().name();
        fighter.stance().animation(fighter.locomotion());
        runner.player().chain().shields().forEach(worn -> worn.shield().look());
        return runner;
    }

    // Each of these puts the given code on line 2.
    private static String shield(String name, String method) {
        return "class " + name + " extends Shield { public int absorb(int d) { return next().absorb(d); }\n" + method
                + "}";
    }

    private static String stance(String name, String method) {
        return "class " + name + " extends Stance { protected void tick(StanceContext f) { f.move(); }\n" + method
                + "}";
    }

    private static String stanceTick(String name, String body) {
        return "class " + name + " extends Stance { protected void tick(StanceContext f) {\n" + body + "}}";
    }

    private static String weapon(String name, String body) {
        return "class " + name
                + " extends PlainWeapon { int calls; static final Projectile BOLT = new Projectile(\"a\", 1, 9, 9, 1, 0);"
                + " public List<FireMode> modes() {\n" + body + "}}";
    }

    private static String fire(String name, String body) {
        return "class " + name
                + " implements FireMode { public int cooldownTicks() { return 0; } public void fire(Muzzle m) {\n"
                + body + "}}";
    }

    private static String command(String name, String body) {
        return "class " + name + " implements Command { public void execute(GameCharacter c) {\n" + body + "}}";
    }

    private static String script(String name, String body) {
        return "class " + name + " extends LevelScript { protected boolean isWon(LevelContext l) {\n" + body
                + " return false; }}";
    }

    private static String operator(String name, String symbolBody) {
        return "class " + name
                + " implements InfixOperator { public double apply(double a, double b) { return (int) a % (int) b; }"
                + " public String symbol() {" + symbolBody + "}}";
    }
}

package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import patternkeep.input.InputBindings;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.rules.stances.Stamina;
import patternkeep.rules.world.World;

/** A course with default controls and a record of its events, played as a person would play it. */
public final class PlayFixture {
    private static final int PATIENCE_TICKS = 1_200;

    public final InputBindings bindings = InputBindings.defaults();
    public final InputHandler controls = new InputHandler(() -> bindings);
    final List<GameEvent> events = new ArrayList<>();
    final LevelRunner levelRunner;

    PlayFixture(LevelRunner levelRunner) {
        this.levelRunner = levelRunner;
        levelRunner.events().subscribe(events::add);
    }

    /** The player stands at the origin of an endless floor. */
    public static PlayFixture arena() {
        PlayFixture stage = new PlayFixture(new SandboxLevelRunner(1));
        stage.spawn(CreatureKind.PLAYER, 0);
        return stage.tick(1);
    }

    static PlayFixture of(String picture) {
        return new PlayFixture(new MapLevelRunner(TextLevels.of(picture), 1)).tick(1);
    }

    public World world() {
        return levelRunner.world();
    }

    MapLevelRunner mapRunner() {
        return (MapLevelRunner) levelRunner;
    }

    public Creature hero() {
        return world().roster().player().orElseThrow();
    }

    public Body body() {
        return hero().body();
    }

    Stamina stamina() {
        return hero().fighter().stamina();
    }

    public String stance() {
        return hero().fighter().stance().name();
    }

    /** A new participant, by its id or its class's name. */
    static <T> T create(Class<T> family, String name, Object... arguments) {
        return ParticipantRegistry.find(family, name).orElseThrow().create(arguments);
    }

    /** The first enemy. */
    Creature enemy() {
        return world().roster().all().get(1);
    }

    Creature spawn(CreatureKind kind, double x) {
        return world().spawn(CreatureSpec.of(kind, x, 0));
    }

    Creature spawn(CreatureKind kind, double x, Behaviour behaviour) {
        Creature creature = spawn(kind, x);
        creature.add(new EnemyBrain(behaviour, x));
        return creature;
    }

    /** Returns the health that is left. */
    public int hit(Creature target, int damage) {
        world().combat().hit(target, damage);
        return target.health();
    }

    WornShield shield(Creature wearer, int percent) {
        wearer.chain().wear(world().newId(), new PercentShield(percent));
        return wearer.chain().shields().get(0);
    }

    public PlayFixture press(String input) {
        controls.press(new KeyOrButton(input));
        return this;
    }

    public PlayFixture release(String input) {
        controls.release(new KeyOrButton(input));
        return this;
    }

    public PlayFixture tap(String input) {
        return hold(input, 1);
    }

    public PlayFixture hold(String input, int ticks) {
        return press(input).tick(ticks).release(input);
    }

    public PlayFixture tick(int ticks) {
        for (int i = 0; i < ticks; i++) {
            levelRunner.advance(controls.takeCommands());
        }
        return this;
    }

    /** Returns how many ticks it took, and fails if it never happens. */
    int until(BooleanSupplier done) {
        int ticks = 0;
        while (!done.getAsBoolean()) {
            assertThat(++ticks).as("ticks waited").isLessThan(PATIENCE_TICKS);
            tick(1);
        }
        return ticks;
    }

    /** Plays until the player is on the ground, and returns the highest that its feet came. */
    double land() {
        double highest = body().y();
        for (int i = 0; i < PATIENCE_TICKS; i++) {
            tick(1);
            highest = Math.max(highest, body().y());
            if (body().onGround()) {
                return highest;
            }
        }
        throw new AssertionError("the player never landed");
    }

    PlayFixture growStrong() {
        return hold("s", 60).tick(1);
    }

    public long count(EffectCue cue) {
        return events.stream()
                .filter(event -> event instanceof GameEvent.Cued cued && cued.cue() == cue)
                .count();
    }
}

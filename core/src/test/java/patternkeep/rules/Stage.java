package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.Arena;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.stances.Stamina;
import patternkeep.rules.world.World;

/** A course with default controls and a record of its events, played as a person would play it. */
final class Stage {
    private static final int PATIENCE_TICKS = 1_200;

    final Bindings bindings = Bindings.defaults();
    final Controls controls = new Controls(() -> bindings);
    final List<GameEvent> events = new ArrayList<>();
    final Course course;

    Stage(Course course) {
        this.course = course;
        course.events().subscribe(events::add);
    }

    /** The player stands at the origin of an endless floor. */
    static Stage arena() {
        Stage stage = new Stage(new Arena(1));
        stage.spawn(Kind.PLAYER, 0);
        return stage.tick(1);
    }

    static Stage of(String picture) {
        return new Stage(new Quest(Plans.of(picture), 1)).tick(1);
    }

    World world() {
        return course.world();
    }

    Quest quest() {
        return (Quest) course;
    }

    Creature hero() {
        return world().roster().player().orElseThrow();
    }

    Body body() {
        return hero().body();
    }

    Stamina stamina() {
        return hero().fighter().stamina();
    }

    String stance() {
        return hero().fighter().stance().name();
    }

    /** The first enemy. */
    Creature enemy() {
        return world().roster().all().get(1);
    }

    Creature spawn(Kind kind, double x) {
        return world().spawn(Recruit.of(kind, x, 0));
    }

    Creature spawn(Kind kind, double x, Tactic tactic) {
        Creature creature = spawn(kind, x);
        creature.add(new Brain(tactic, x));
        return creature;
    }

    /** Returns the health that is left. */
    int hit(Creature target, int damage) {
        world().combat().hit(target, damage);
        return target.health();
    }

    Shield shield(Creature wearer, int percent) {
        Shield shield = new PercentShield(world().newId(), new Percent(percent));
        wearer.chain().wear(shield);
        return shield;
    }

    Stage press(String input) {
        controls.press(new Input(input));
        return this;
    }

    Stage release(String input) {
        controls.release(new Input(input));
        return this;
    }

    Stage tap(String input) {
        return hold(input, 1);
    }

    Stage hold(String input, int ticks) {
        return press(input).tick(ticks).release(input);
    }

    Stage tick(int ticks) {
        for (int i = 0; i < ticks; i++) {
            course.advance(controls.take());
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

    Stage growStrong() {
        return hold("s", 60).tick(1);
    }

    long count(Cue cue) {
        return events.stream()
                .filter(event -> event instanceof GameEvent.Cued cued && cued.cue() == cue)
                .count();
    }
}

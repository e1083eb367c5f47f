package patternkeep.learn.examples.memento;

import static patternkeep.learn.examples.DrillSupport.world;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.WornShield;
import patternkeep.script.lesson.DrillContext;

/** Moves the player in a scene. It keeps no reference to a creature, because a restored world has new ones. */
final class MementoDemoPlayerMover {
    private static final int PAUSE_TICKS = 30;
    private static final int MAX_WALK_TICKS = 120;
    private static final int TILES_TO_THE_AMBUSH = 4;

    private final DrillContext drill;

    MementoDemoPlayerMover(DrillContext drill) {
        this.drill = drill;
    }

    Creature hero() {
        return world(drill)
                .roster()
                .player()
                .orElseThrow(() -> new IllegalArgumentException("the scene has no player"));
    }

    void walkTo(double x) {
        double side = Math.signum(tilesTo(x));
        InputAction run = side < 0 ? InputAction.LEFT : InputAction.RIGHT;
        world(drill).execute(run.onPress());
        for (int i = 0; i < MAX_WALK_TICKS && hero().alive() && tilesTo(x) * side > 0; i++) {
            drill.tick(1);
        }
        world(drill).execute(run.onRelease());
    }

    private double tilesTo(double x) {
        return x - hero().body().x();
    }

    /** Walks forward, takes a hit and loses every shield. */
    void ambush(int damage) {
        walkTo(hero().body().x() + TILES_TO_THE_AMBUSH);
        List<WornShield> shields = List.copyOf(hero().chain().shields());
        drill.hit(hero(), damage);
        shields.forEach(shield -> hero().chain().takeOff(shield.id()));
        printStatus("A hit of " + damage + (shields.isEmpty() ? "" : " breaks your shield"));
    }

    /** Prints the event and the hero's health, and pauses so that the learner can read it. */
    void printStatus(String event) {
        Creature hero = hero();
        String shield = hero.chain().shields().isEmpty() ? "" : " and a shield";
        drill.print(event + ". "
                + (hero.alive() ? "You have " + hero.health() + " health" + shield + "." : "You are dead."));
        drill.tick(PAUSE_TICKS);
    }
}

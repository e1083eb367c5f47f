package patternkeep.school.memento;

import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.tools.console.Yard;

/** Leads the player about the stage. It holds no creature, since a restored world has new ones. */
final class Outing {
    private static final int PAUSE_TICKS = 30;
    private static final int LONGEST_WALK_TICKS = 120;
    private static final int TILES_TO_THE_AMBUSH = 4;

    private final Yard yard;

    Outing(Yard yard) {
        this.yard = yard;
    }

    Creature hero() {
        return yard.course()
                .world()
                .roster()
                .player()
                .orElseThrow(() -> new IllegalArgumentException("the scene has no player"));
    }

    void walkTo(double x) {
        double side = Math.signum(x - hero().body().x());
        Action run = side < 0 ? Action.LEFT : Action.RIGHT;
        yard.course().world().execute(run.onPress());
        for (int i = 0;
                i < LONGEST_WALK_TICKS && hero().alive() && (x - hero().body().x()) * side > 0;
                i++) {
            yard.tick(1);
        }
        yard.course().world().execute(run.onRelease());
    }

    /** Walks into a blow that shatters every shield. */
    void ambush(int damage) {
        walkTo(hero().body().x() + TILES_TO_THE_AMBUSH);
        List<Shield> shields = List.copyOf(hero().chain().shields());
        yard.hit(hero(), damage);
        shields.forEach(shield -> hero().chain().takeOff(shield.id()));
        tell("A blow of " + damage + (shields.isEmpty() ? "" : " shatters your shield"));
    }

    /** Says what happened and how the hero is, and leaves time to read it. */
    void tell(String deed) {
        Creature hero = hero();
        String shield = hero.chain().shields().isEmpty() ? "" : " and a shield";
        yard.say(deed + ". "
                + (hero.alive() ? "You have " + hero.health() + " health" + shield + "." : "You are dead."));
        yard.tick(PAUSE_TICKS);
    }
}

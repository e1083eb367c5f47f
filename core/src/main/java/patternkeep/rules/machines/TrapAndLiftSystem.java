package patternkeep.rules.machines;

import com.badlogic.ashley.core.EntitySystem;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;

/** Lets the machines act on the player. They never affect enemies. */
public final class TrapAndLiftSystem extends EntitySystem {
    private static final double THROW_SPEED = 7;
    private static final double THROW_UP_SPEED = 9;
    private static final double HEARING_TILES = 20;

    private final Supplier<LevelTrapsAndLifts> machines;
    private final IntSupplier clock;
    private final CreatureRoster roster;
    private final Combat combat;
    private final Subject<GameEvent> events;

    public TrapAndLiftSystem(
            Supplier<LevelTrapsAndLifts> machines,
            IntSupplier clock,
            CreatureRoster roster,
            Combat combat,
            Subject<GameEvent> events) {
        this.machines = machines;
        this.clock = clock;
        this.roster = roster;
        this.combat = combat;
        this.events = events;
    }

    @Override
    public void update(float seconds) {
        Creature player = roster.livingPlayer().orElse(null);
        if (player != null) {
            int tick = clock.getAsInt();
            jam(player);
            hurt(player, tick);
            announceFlames(player, tick);
        }
    }

    private void jam(Creature player) {
        boolean jammed = machines.get().isJammed(player.body());
        if (jammed && !player.arsenal().isJammed()) {
            player.announce(EffectCue.JAM);
        }
        player.arsenal().setJammed(jammed);
    }

    private void hurt(Creature player, int tick) {
        List<PlayerDamagingMachine> hazards = machines.get().hazards();
        for (int i = 0; i < hazards.size(); i++) {
            PlayerDamagingMachine hazard = hazards.get(i);
            if (hazard.touches(player.body(), tick) && Combat.canBeHurt(player)) {
                combat.hitWithMercy(player, hazard.damage());
                player.fighter().knockBack(-player.fighter().locomotion().facing() * THROW_SPEED, THROW_UP_SPEED);
            }
        }
    }

    private void announceFlames(Creature player, int tick) {
        List<FlameVent> vents = machines.get().vents();
        for (int i = 0; i < vents.size(); i++) {
            FlameVent vent = vents.get(i);
            if (vent.ticksBurning(tick) == 0 && player.body().isNear(vent.x(), vent.y(), HEARING_TILES)) {
                events.announce(new GameEvent.Cued(EffectCue.FLAME, player.id(), vent.x(), vent.y()));
            }
        }
    }
}

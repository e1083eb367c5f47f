package patternkeep.rules.world;

import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.systems.IteratingSystem;
import java.util.function.IntSupplier;
import patternkeep.rules.Ticks;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.physics.Body;
import patternkeep.rules.weapons.WeaponKind;

/** Gives the player whatever it touches. */
final class ItemSystem extends IteratingSystem {
    private static final ComponentMapper<Item> ITEMS = ComponentMapper.getFor(Item.class);
    private static final double REACH_TILES = 0.7;
    /** Too tall to jump over by accident. */
    private static final double CHECKPOINT_HEIGHT_TILES = 6;

    private final Roster roster;
    private final IntSupplier ids;

    ItemSystem(Roster roster, IntSupplier ids) {
        super(Family.all(Item.class).get());
        this.roster = roster;
        this.ids = ids;
    }

    @Override
    protected void processEntity(Entity entity, float seconds) {
        Item item = ITEMS.get(entity);
        Creature player = roster.player().orElse(null);
        if (!item.used() && player != null && player.alive() && touches(player.body(), item) && wants(player, item)) {
            item.use();
            player.announce(give(item, player));
        }
    }

    private static boolean touches(Body body, Item item) {
        double top = item.y() + (item.kind() == ItemKind.CHECKPOINT ? CHECKPOINT_HEIGHT_TILES : 0.5);
        double nearestY = Math.max(item.y() + 0.5, Math.min(body.y(), top));
        return body.isNear(item.x(), nearestY, REACH_TILES);
    }

    private static boolean wants(Creature player, Item item) {
        return switch (item.kind()) {
            case HEART -> player.health() < player.chain().health().full();
            case SHIELD -> player.chain().hasRoom();
            default -> true;
        };
    }

    private Cue give(Item item, Creature player) {
        DamageChain chain = player.chain();
        return switch (item.kind()) {
            case GEM -> {
                player.progress().earn(item.amount());
                yield Cue.GEM;
            }
            case HEART -> {
                chain.health().heal(item.amount());
                yield Cue.HEART;
            }
            case SHIELD -> {
                chain.wear(new PercentShield(ids.getAsInt(), new Percent(item.amount())));
                yield Cue.PICKUP;
            }
            case POWERPLAY -> {
                chain.startPowerPlay(item.amount() * Ticks.PER_SECOND);
                yield Cue.POWERPLAY;
            }
            case PLASMA, SHOTGUN, WAND -> {
                player.progress().equip(WeaponKind.valueOf(item.kind().name()));
                yield Cue.PICKUP;
            }
            case CHECKPOINT -> {
                chain.health().heal(chain.health().full());
                yield Cue.CHECKPOINT;
            }
            case EXIT -> Cue.WIN;
        };
    }
}

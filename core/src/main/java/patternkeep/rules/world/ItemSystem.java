package patternkeep.rules.world;

import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.systems.IteratingSystem;
import java.util.function.IntSupplier;
import patternkeep.rules.EffectCue;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.ShieldSpec;

/** Gives the player each item that it touches. */
final class ItemSystem extends IteratingSystem {
    private static final ComponentMapper<Item> ITEMS = ComponentMapper.getFor(Item.class);

    private final CreatureRoster roster;
    private final IntSupplier ids;

    ItemSystem(CreatureRoster roster, IntSupplier ids) {
        super(Family.all(Item.class).get());
        this.roster = roster;
        this.ids = ids;
    }

    @Override
    protected void processEntity(Entity entity, float seconds) {
        Item item = ITEMS.get(entity);
        Creature player = roster.player().orElse(null);
        if (player == null || !player.alive()) {
            return;
        }
        if (item.isInPlay() && item.isTouchedBy(player.body()) && canTake(player, item)) {
            item.setUsed(true);
            player.announce(give(item, player));
        } else if (item.category() == ItemCategory.SPINDLE && item.used() && !item.isTouchedBy(player.body())) {
            item.setUsed(false);
        }
    }

    private static boolean canTake(Creature player, Item item) {
        return switch (item.category()) {
            case HEART -> player.health() < player.chain().health().maxPoints();
            case SHIELD -> player.chain().hasRoom();
            default -> true;
        };
    }

    private EffectCue give(Item item, Creature player) {
        DamageChain chain = player.chain();
        return switch (item.category()) {
            case GEM, RELIC -> {
                player.progress().addPoints(item.amount());
                yield item.category() == ItemCategory.GEM ? EffectCue.GEM : EffectCue.RELIC;
            }
            case HEART -> {
                chain.health().heal(item.amount());
                yield EffectCue.HEART;
            }
            case SHIELD -> {
                chain.wear(
                        ids.getAsInt(), new ShieldSpec(item.itemType().shield().orElseThrow(), item.amount()).create());
                yield EffectCue.PICKUP;
            }
            case POWERPLAY -> {
                chain.startPowerPlay(item.amount() * TickRate.PER_SECOND);
                yield EffectCue.POWERPLAY;
            }
            case WEAPON -> {
                player.progress().equip(item.itemType().weapon().orElseThrow().create());
                yield EffectCue.PICKUP;
            }
            case CHECKPOINT -> {
                chain.health().heal(chain.health().maxPoints());
                yield EffectCue.CHECKPOINT;
            }
            case SPINDLE -> chain.rotateShields() ? EffectCue.SPIN : EffectCue.LOCKED;
            case KEY -> EffectCue.KEY;
            case EXIT -> EffectCue.WIN;
        };
    }
}

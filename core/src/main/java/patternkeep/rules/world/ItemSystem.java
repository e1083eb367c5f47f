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
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Cue;

/** Gives the player whatever it touches. */
final class ItemSystem extends IteratingSystem {
    private static final ComponentMapper<Item> ITEMS = ComponentMapper.getFor(Item.class);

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
        if (player == null || !player.alive()) {
            return;
        }
        if (item.isInPlay() && item.isTouchedBy(player.body()) && wants(player, item)) {
            item.setUsed(true);
            player.announce(give(item, player));
        } else if (item.kind() == ItemKind.SPINDLE && item.used() && !item.isTouchedBy(player.body())) {
            item.setUsed(false);
        }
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
            case GEM, RELIC -> {
                player.progress().earn(item.amount());
                yield item.kind() == ItemKind.GEM ? Cue.GEM : Cue.RELIC;
            }
            case HEART -> {
                chain.health().heal(item.amount());
                yield Cue.HEART;
            }
            case SHIELD -> {
                chain.wear(new ShieldDesign(item.ware().shield().orElseThrow(), item.amount()).forge(ids.getAsInt()));
                yield Cue.PICKUP;
            }
            case POWERPLAY -> {
                chain.startPowerPlay(item.amount() * Ticks.PER_SECOND);
                yield Cue.POWERPLAY;
            }
            case WEAPON -> {
                player.progress().equip(item.ware().weapon().orElseThrow());
                yield Cue.PICKUP;
            }
            case CHECKPOINT -> {
                chain.health().heal(chain.health().full());
                yield Cue.CHECKPOINT;
            }
            case SPINDLE -> chain.spin() ? Cue.SPIN : Cue.LOCKED;
            case KEY -> Cue.KEY;
            case EXIT -> Cue.WIN;
        };
    }
}

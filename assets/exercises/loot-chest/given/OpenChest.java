import java.util.List;
import patternkeep.rules.EffectCue;
import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.commands.Command;

/** Gives a character the loot of one chest. */
public record OpenChest(int gemPoints) implements Command {
    @Override
    public void execute(GameCharacter character) {
        Loot small = new Chest(false, List.of(new Potion(20)));
        Loot locked = new Chest(true, List.of(new Gem(1000)));
        Loot large = new Chest(
                false, List.of(new Gem(gemPoints), small, locked));

        LootCounter counter = new LootCounter();
        large.accept(counter);

        character.addPoints(counter.points());
        character.heal(counter.health());
        if (counter.points() > 0) {
            character.announce(EffectCue.GEM);
        }
        if (counter.health() > 0) {
            character.announce(EffectCue.HEART);
        }
    }
}

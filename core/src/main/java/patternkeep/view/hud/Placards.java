package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.Role;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Muster;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Shell;

/** Keeps each creature's tag, set in lines, until an event says that it has changed. */
@Role(pattern = OBSERVER, as = "observer")
final class Placards implements Observer<GameEvent> {
    private static final Set<Cue> CHANGES =
            EnumSet.of(Cue.BLESS, Cue.UNBLESS, Cue.CURSE, Cue.SPIN, Cue.SHATTER, Cue.RISE);

    private final IntMap<Placard> byBearer = new IntMap<>();
    private final Muster casters = new Muster(kind -> Spell.castBy(kind).isPresent());
    private final Shell shell;
    private final Lettering lettering;

    /** The lines run from the bottom up, and the reason, if there is one, is the last. */
    record Placard(Creature bearer, Optional<StatTag> tag, List<Caption> lines) {}

    Placards(Shell shell, Lettering lettering) {
        this.shell = shell;
        this.lettering = lettering;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued ? CHANGES.contains(cued.cue()) : woreAShield(event)) {
            byBearer.remove(event.creature());
        }
    }

    private static boolean woreAShield(GameEvent event) {
        return event instanceof GameEvent.Struck struck && struck.lost() < struck.damage();
    }

    void forget() {
        byBearer.clear();
    }

    Placard of(Creature creature, Roster roster) {
        Placard placard = byBearer.get(creature.id());
        // A restored world has new creatures under the old ids.
        if (placard == null || !placard.bearer().equals(creature)) {
            Optional<StatTag> tag = StatTag.of(creature, casters.in(roster));
            placard = new Placard(creature, tag, tag.map(this::linesOf).orElse(List.of()));
            byBearer.put(creature.id(), placard);
        }
        return placard;
    }

    private List<Caption> linesOf(StatTag tag) {
        Color sums = tag.why().isEmpty() ? Ink.MIST : Ink.CHALK;
        Caption chain = new Caption(shell, lettering);
        for (StatTag.Link link : tag.chain()) {
            chain.add("", chain.isEmpty() ? "" : "→", Ink.MIST)
                    .add(link.look().emblem(), link.label(), link.look().colour());
        }
        Caption stats = new Caption(shell, lettering)
                .add("mini-attack", tag.attack(), sums)
                .add("mini-defense", tag.defense(), sums);
        Caption reason = new Caption(shell, lettering).add("", tag.why(), Ink.CHALK);
        List<Caption> lines = new ArrayList<>(List.of(chain, stats, reason));
        lines.removeIf(Caption::isEmpty);
        return lines;
    }
}

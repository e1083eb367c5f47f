package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.IntMap;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKindFilter;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;

/** Keeps each creature's stat label, laid out in lines, until an event changes it. */
@Role(pattern = OBSERVER, as = "observer")
final class StatLabelCache implements Observer<GameEvent> {
    private static final Set<EffectCue> STAT_CUES = EnumSet.of(
            EffectCue.BLESS, EffectCue.UNBLESS, EffectCue.CURSE, EffectCue.SPIN, EffectCue.SHATTER, EffectCue.RISE);

    private final IntMap<CachedLabel> byCreatureId = new IntMap<>();
    private final CreatureKindFilter casters =
            new CreatureKindFilter(kind -> Spell.castBy(kind).isPresent());
    private final GameServices services;
    private final OutlinedTextRenderer textRenderer;

    /** The lines go from bottom to top. The reason, if there is one, is last. */
    record CachedLabel(Creature creature, Optional<EnemyStatLabel> label, List<IconTextLine> lines) {}

    StatLabelCache(GameServices services, OutlinedTextRenderer textRenderer) {
        this.services = services;
        this.textRenderer = textRenderer;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued ? STAT_CUES.contains(cued.cue()) : hitAShield(event)) {
            byCreatureId.remove(event.creature());
        }
    }

    private static boolean hitAShield(GameEvent event) {
        return event instanceof GameEvent.Struck struck && struck.lost() < struck.damage();
    }

    void clear() {
        byCreatureId.clear();
    }

    CachedLabel of(Creature creature, CreatureRoster roster) {
        CachedLabel cached = byCreatureId.get(creature.id());
        // A restored world has new creature objects with the old ids.
        if (cached == null || !cached.creature().equals(creature)) {
            Optional<EnemyStatLabel> label = EnemyStatLabel.of(creature, casters.creaturesIn(roster));
            cached = new CachedLabel(creature, label, label.map(this::linesOf).orElse(List.of()));
            byCreatureId.put(creature.id(), cached);
        }
        return cached;
    }

    private List<IconTextLine> linesOf(EnemyStatLabel label) {
        Color statColour = label.reason().isEmpty() ? Colours.MIST : Colours.CHALK;
        IconTextLine chain = new IconTextLine(services, textRenderer);
        for (EnemyStatLabel.Link link : label.chain()) {
            chain.add("", chain.isEmpty() ? "" : "→", Colours.MIST)
                    .add(link.look().icon(), link.label(), link.look().colour());
        }
        IconTextLine stats = new IconTextLine(services, textRenderer)
                .add("mini-attack", label.attack(), statColour)
                .add("mini-defense", label.defense(), statColour);
        IconTextLine reason = new IconTextLine(services, textRenderer).add("", label.reason(), Colours.CHALK);
        List<IconTextLine> lines = new ArrayList<>(List.of(chain, stats, reason));
        lines.removeIf(IconTextLine::isEmpty);
        return lines;
    }
}

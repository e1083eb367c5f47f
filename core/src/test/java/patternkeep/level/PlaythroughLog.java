package patternkeep.level;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;

/** What happened in one playthrough. */
final class PlaythroughLog {
    final Set<String> stances = new HashSet<>();
    final Set<String> modes = new HashSet<>();
    final Set<Scenery.Sign> signsRead = new HashSet<>();
    final List<EffectCue> cues = new ArrayList<>();
    final List<GameEvent.Struck> shieldedHits = new ArrayList<>();
    final List<GameEvent.Struck> hitsInPowerPlay = new ArrayList<>();
    private final MapLevelRunner mapRunner;
    private final List<Scenery.Sign> signs;
    private int arrows;

    PlaythroughLog(MapLevelRunner mapRunner, List<Scenery.Sign> signs) {
        this.mapRunner = mapRunner;
        this.signs = signs;
        mapRunner.events().subscribe(this::recordEvent);
    }

    int arrows() {
        return arrows;
    }

    void recordTick() {
        Body body = mapRunner.player().body();
        stances.add(mapRunner.player().fighter().stance().name());
        signs.stream().filter(sign -> sign.zone().contains(body.x(), body.y())).forEach(signsRead::add);
    }

    private void recordEvent(GameEvent event) {
        Creature who = mapRunner.world().roster().get(event.creature());
        if (event instanceof GameEvent.Cued cued) {
            cues.add(cued.cue());
        } else if (event instanceof GameEvent.Fired fired && who.kind() == CreatureKind.PLAYER) {
            modes.add(fired.mode());
        } else if (event instanceof GameEvent.Fired && who.kind() == CreatureKind.ARCHER) {
            arrows++;
        } else if (event instanceof GameEvent.Struck hit && who.kind() == CreatureKind.PLAYER) {
            recordHit(hit, who.chain());
        }
    }

    private void recordHit(GameEvent.Struck hit, DamageChain chain) {
        if (chain.powerPlayTicks() > 0) {
            hitsInPowerPlay.add(hit);
        } else if (!chain.shields().isEmpty()) {
            shieldedHits.add(hit);
        }
    }
}

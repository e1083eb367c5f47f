package patternkeep.tools.levels;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;

/** What happened in one playthrough. */
final class Diary {
    final Set<String> stances = new HashSet<>();
    final Set<String> modes = new HashSet<>();
    final Set<Scenery.Sign> signsRead = new HashSet<>();
    final List<Cue> cues = new ArrayList<>();
    final List<GameEvent.Struck> shieldedHits = new ArrayList<>();
    final List<GameEvent.Struck> hitsInPowerPlay = new ArrayList<>();
    private final Quest quest;
    private final List<Scenery.Sign> signs;
    private int arrows;

    Diary(Quest quest, List<Scenery.Sign> signs) {
        this.quest = quest;
        this.signs = signs;
        quest.events().subscribe(this::note);
    }

    int arrows() {
        return arrows;
    }

    void noteTick() {
        Body body = quest.player().body();
        stances.add(quest.player().fighter().stance().name());
        signs.stream().filter(sign -> sign.zone().contains(body.x(), body.y())).forEach(signsRead::add);
    }

    private void note(GameEvent event) {
        Creature who = quest.world().roster().get(event.creature());
        if (event instanceof GameEvent.Cued cued) {
            cues.add(cued.cue());
        } else if (event instanceof GameEvent.Fired fired && who.kind() == Kind.PLAYER) {
            modes.add(fired.mode());
        } else if (event instanceof GameEvent.Fired && who.kind() == Kind.ARCHER) {
            arrows++;
        } else if (event instanceof GameEvent.Struck hit && who.kind() == Kind.PLAYER) {
            noteHit(hit, who.chain());
        }
    }

    private void noteHit(GameEvent.Struck hit, DamageChain chain) {
        if (chain.powerPlayTicks() > 0) {
            hitsInPowerPlay.add(hit);
        } else if (!chain.shields().isEmpty()) {
            shieldedHits.add(hit);
        }
    }
}

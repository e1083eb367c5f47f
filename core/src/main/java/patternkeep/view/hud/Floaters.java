package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.ItemKind;
import patternkeep.view.art.Ink;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Shell;

/** Numbers and words that rise from where something happened. */
@Role(pattern = OBSERVER, as = "observer")
final class Floaters implements Observer<GameEvent> {
    private static final int LIFE_TICKS = 55;

    private final List<Floater> floaters = new ArrayList<>();
    private final Shell shell;
    private final Scene scene;
    private final Quest quest;
    private final Lettering lettering;

    private record Floater(String text, Color colour, double x, double y, double drift, int born) {}

    Floaters(Shell shell, Scene scene, Quest quest) {
        this.shell = shell;
        this.scene = scene;
        this.quest = quest;
        this.lettering = new Lettering(shell.theme());
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Struck struck) {
            boolean mine = struck.creature() == quest.player().id();
            if (struck.lost() == 0) {
                say("Blocked", Ink.MIST, event, 0.9);
            } else if (quest.world().roster().get(struck.creature()).kind() != Kind.BELL) {
                add("−" + struck.lost(), mine ? Ink.BLOOD : Ink.GOLD, event, 0.6, MathUtils.random(-1f, 1f));
            }
        } else if (event instanceof GameEvent.Cued cued) {
            switch (cued.cue()) {
                case STRONG -> add("Strong!", Ink.GOLD, event, 1.6, 0);
                case CHECKPOINT -> add("Checkpoint", Ink.ICE, event, 2.4, 0);
                case POWERPLAY -> add("Power play!", Ink.GOLD, event, 2.4, 0);
                case LOCKED -> say(refusal(), Ink.MIST, event, 2.2);
                case JAM -> say("Slot sealed", Ink.MAGIC, event, 2.2);
                case SHATTER -> say("Shattered!", Ink.MOSS, event, 2.6);
                case REFLECT -> say("Reflected", Ink.MAGIC, event, 2);
                case SPIN -> say("Shields spun", Ink.ICE, event, 2.6);
                case DETACH -> say("Detached", Ink.GOLD, event, 1.4);
                case CURSE -> say("Cursed!", Ink.MOSS, event, 2.4);
                case KEY -> say("Timeless key", Ink.GOLD, event, 2.4);
                case RELIC -> say("Relic!", Ink.GOLD, event, 2.4);
                default -> {}
            }
        }
    }

    /** A spindle refuses with the same cue as a trigger. */
    private String refusal() {
        boolean atSpindle = quest.world().usedItems(ItemKind.SPINDLE) > 0;
        if (atSpindle && quest.player().chain().shields().size() < 2) {
            return "Needs two shields";
        }
        return quest.player().arsenal().isJammed() ? "Slot sealed" : "Locked";
    }

    /** Rapid fire would pile the same word up, so it waits until the last one there has gone. */
    private void say(String word, Color colour, GameEvent at, double above) {
        if (floaters.stream().noneMatch(floater -> floater.text().equals(word) && Math.abs(floater.x() - at.x()) < 3)) {
            add(word, colour, at, above, 0);
        }
    }

    private void add(String text, Color colour, GameEvent at, double above, double drift) {
        floaters.add(new Floater(
                text, colour, at.x(), at.y() + above, drift, quest.world().ticks()));
    }

    void clear() {
        floaters.clear();
    }

    void draw(Batch batch) {
        int now = quest.world().ticks();
        // After a retry, some were born in a future that no longer happens.
        floaters.removeIf(floater -> now - floater.born() >= LIFE_TICKS || now < floater.born());
        for (Floater floater : floaters) {
            float age = (float) (now - floater.born()) / LIFE_TICKS;
            float risen = Interpolation.pow3Out.apply(age);
            Vector2 at = scene.toWindow(floater.x() + floater.drift() * risen, floater.y() + risen * 2, shell.screen());
            lettering.centre(batch, floater.text(), at.x, at.y, floater.colour(), Math.min(1, (1 - age) * 4));
        }
    }
}

package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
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

    /** More could not be read. What happens to the player is told all the same. */
    private static final int MOST = 48;

    private static final double MARGIN_TILES = 12;

    private final Array<Floater> floaters = new Array<>();
    private final Vector2 place = new Vector2();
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
        boolean mine = event.creature() == quest.player().id();
        if (!mine && (floaters.size >= MOST || !scene.sees(event.x(), event.y(), MARGIN_TILES))) {
            return;
        }
        if (event instanceof GameEvent.Struck struck) {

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
        for (Floater floater : floaters) {
            if (floater.text().equals(word) && Math.abs(floater.x() - at.x()) < 3) {
                return;
            }
        }
        add(word, colour, at, above, 0);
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
        for (int i = floaters.size - 1; i >= 0; i--) {
            int age = now - floaters.get(i).born();
            if (age < 0 || age >= LIFE_TICKS) {
                floaters.removeIndex(i);
            }
        }
        for (Floater floater : floaters) {
            float age = (float) (now - floater.born()) / LIFE_TICKS;
            float risen = Interpolation.pow3Out.apply(age);
            scene.toWindow(floater.x() + floater.drift() * risen, floater.y() + risen * 2, shell.screen(), place);
            lettering.centre(batch, floater.text(), place.x, place.y, floater.colour(), Math.min(1, (1 - age) * 4));
        }
    }
}

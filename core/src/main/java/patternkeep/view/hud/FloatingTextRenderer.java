package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.world.ItemCategory;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.LevelRenderer;
import patternkeep.view.ui.GameServices;

/** Draws damage numbers and short messages that rise from where an event happened. */
@Role(pattern = OBSERVER, as = "observer")
final class FloatingTextRenderer implements Observer<GameEvent> {
    private static final int LIFE_TICKS = 55;

    /** More could not be read. Texts about the player may go up to twice this limit. */
    private static final int MAX_TEXTS = 48;

    private static final double MARGIN_TILES = 12;

    private final Array<FloatingText> texts = new Array<>();

    private final LevelRenderer scene;
    private final MapLevelRunner runner;
    private final WorldLabelPainter painter;

    private record FloatingText(String text, Color colour, double x, double y, double drift, int startTick) {}

    FloatingTextRenderer(GameServices services, LevelRenderer scene, MapLevelRunner runner) {

        this.scene = scene;
        this.runner = runner;
        painter = new WorldLabelPainter(services, scene);
    }

    @Override
    public void onNotify(GameEvent event) {
        boolean aboutPlayer = event.creature() == runner.player().id();
        int limit = aboutPlayer ? 2 * MAX_TEXTS : MAX_TEXTS;
        if (texts.size >= limit || !(aboutPlayer || scene.sees(event.x(), event.y(), MARGIN_TILES))) {
            return;
        }
        if (event instanceof GameEvent.Struck struck) {

            if (struck.lost() == 0) {
                addUnlessShown("Blocked", Colours.MIST, event, 0.9);
            } else if (runner.world().roster().get(struck.creature()).kind() != CreatureKind.BELL) {
                Color colour = aboutPlayer ? Colours.BLOOD : Colours.GOLD;
                add("−" + struck.lost(), colour, event, 0.6, MathUtils.random(-1f, 1f));
            }
        } else if (event instanceof GameEvent.Cued cued) {
            switch (cued.cue()) {
                case STRONG -> add("Strong!", Colours.GOLD, event, 1.6, 0);
                case CHECKPOINT -> add("Checkpoint", Colours.ICE, event, 2.4, 0);
                case POWERPLAY -> add("Power play!", Colours.GOLD, event, 2.4, 0);
                case LOCKED -> addUnlessShown(lockedMessage(), Colours.MIST, event, 2.2);
                case JAM -> addUnlessShown("Button blocked", Colours.MAGIC, event, 2.2);
                case SHATTER -> addUnlessShown("Shield broken!", Colours.MOSS, event, 2.6);
                case REFLECT -> addUnlessShown("Reflected", Colours.MAGIC, event, 2);
                case SPIN -> addUnlessShown("Shield order changed", Colours.ICE, event, 2.6);
                case DETACH -> addUnlessShown("Observer removed", Colours.GOLD, event, 1.4);
                case CURSE -> addUnlessShown("Cursed!", Colours.MOSS, event, 2.4);
                case KEY -> addUnlessShown("Time key", Colours.GOLD, event, 2.4);
                case RELIC -> addUnlessShown("Relic!", Colours.GOLD, event, 2.4);
                default -> {}
            }
        }
    }

    /** A spindle that cannot be used sends the same cue as a locked fire mode. */
    private String lockedMessage() {
        boolean atSpindle = runner.world().countUsedItems(ItemCategory.SPINDLE) > 0;
        if (atSpindle && runner.player().chain().shields().size() < 2) {
            return "Needs two shields";
        }
        return runner.player().arsenal().isJammed() ? "Button blocked" : "Locked";
    }

    /** Rapid fire would otherwise show the same word many times in one place. */
    private void addUnlessShown(String word, Color colour, GameEvent at, double above) {
        for (FloatingText floating : texts) {
            if (floating.text().equals(word) && Math.abs(floating.x() - at.x()) < 3) {
                return;
            }
        }
        add(word, colour, at, above, 0);
    }

    private void add(String text, Color colour, GameEvent at, double above, double drift) {
        int now = runner.world().ticks();
        texts.add(new FloatingText(text, colour, at.x(), at.y() + above, drift, now));
    }

    void clear() {
        texts.clear();
    }

    void draw() {
        int now = runner.world().ticks();
        // After a retry, a text can have a start tick that is in the future.
        for (int i = texts.size - 1; i >= 0; i--) {
            int age = now - texts.get(i).startTick();
            if (age < 0 || age >= LIFE_TICKS) {
                texts.removeIndex(i);
            }
        }
        for (FloatingText floating : texts) {
            float age = (float) (now - floating.startTick()) / LIFE_TICKS;
            float risen = Interpolation.pow3Out.apply(age);
            Vector2 at = painter.toWindow(floating.x() + floating.drift() * risen, floating.y() + risen * 2);
            float left = at.x - painter.width(floating.text()) / 2;
            painter.drawText(floating.text(), left, at.y, floating.colour(), Math.min(1, (1 - age) * 4));
        }
    }
}

package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.locks.BossFight;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** The heads-up display: the panels in the window's corners. It is laid out again when an event changes them. */
@Role(pattern = OBSERVER, as = "observer")
public final class Hud extends Table implements Observer<GameEvent> {
    private static final Set<EffectCue> LAYOUT_CUES = EnumSet.of(
            EffectCue.PICKUP,
            EffectCue.SWITCH,
            EffectCue.SWAP,
            EffectCue.POWERPLAY,
            EffectCue.POWERPLAY_END,
            EffectCue.SPIN,
            EffectCue.SHATTER,
            EffectCue.CURSE,
            EffectCue.UNBLESS,
            EffectCue.KEY,
            EffectCue.RELIC);

    /** In a narrower window, the boss bar goes under the weapons, so that it does not cover the fight. */
    private static final int EMS_FOR_THREE_PANELS = 60;

    private static final float BOSS_BAR_EMS = 23;

    private final GameServices services;
    private final MapLevelRunner runner;

    private final Container<Table> weapons = new Container<>();
    private boolean stale = true;
    private boolean jammed;

    /** The id of the king whose bar is shown; 0 for none. */
    private int kingId;

    /** Counts hits on the player and changes to the king. These change text, but not the layout. */
    private int changeCount;

    Hud(GameServices services, MapLevelRunner runner) {
        this.services = services;
        this.runner = runner;
    }

    @Override
    public void onNotify(GameEvent event) {
        boolean aboutPlayer = event.creature() == runner.player().id();
        boolean aboutKing = event.creature() == kingId;
        if (event instanceof GameEvent.Cued cued) {
            EffectCue cue = cued.cue();
            stale |= (aboutPlayer && LAYOUT_CUES.contains(cue))
                    || (aboutKing && cue == EffectCue.KILL)
                    || cue == EffectCue.ROAR;
            changeCount += aboutKing && (cue == EffectCue.BLESS || LAYOUT_CUES.contains(cue)) ? 1 : 0;
        } else if (event instanceof GameEvent.Struck && (aboutPlayer || aboutKing)) {
            changeCount++;
        }
    }

    /** For changes that send no event, such as a new text size. */
    public Table rebuild() {
        stale = true;
        refresh();
        return this;
    }

    /** For a change that the next tick will make without an event. */
    public void markStale() {
        stale = true;
    }

    @Override
    public void act(float seconds) {
        refresh();
        super.act(seconds);
    }

    private void refresh() {
        // No event is sent when the player leaves a jam zone.
        if (stale || jammed != runner.player().arsenal().isJammed()) {
            jammed = runner.player().arsenal().isJammed();
            weapons.setActor(framed(new WeaponPanel(services, runner.player(), runner.world())));
        }
        if (stale) {
            stale = false;
            addPanels();
        }
    }

    private void addPanels() {
        UiTheme theme = services.theme();
        Table boss = bossBar();
        clearChildren();
        add(framed(new PlayerStatusPanel(theme, runner.player(), () -> changeCount)))
                .top();
        Cell<?> middle = add().expandX().top();
        Table corner = new Table();
        corner.add(weapons).right().row();
        add(corner).top();
        if (boss != null && theme.fits(EMS_FOR_THREE_PANELS, 0)) {
            middle.setActor(boss).width(theme.em(BOSS_BAR_EMS));
        } else if (boss != null) {
            corner.add(boss).fillX().padTop(theme.gap(4));
        }
    }

    private @Nullable Table bossBar() {
        for (Creature creature : runner.world().roster().all()) {
            Optional<BossFight> bossFight = BossFight.of(creature).filter(BossFight::isFighting);
            if (creature.alive() && bossFight.isPresent()) {
                kingId = creature.id();
                return framed(new BossHealthBar(services.theme(), creature, bossFight.get(), () -> changeCount));
            }
        }
        kingId = 0;
        return null;
    }

    private Table framed(Table panel) {
        UiTheme theme = services.theme();
        panel.setBackground(theme.background(
                Colours.withOpacity(Colours.NIGHT, 0.85f), Colours.withOpacity(Colours.SLATE, 0.8f), 1));
        return panel.pad(theme.gap(5), theme.gap(9), theme.gap(5), theme.gap(9));
    }
}

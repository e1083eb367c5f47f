package patternkeep.view.hud;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.locks.Reign;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** The fighter's state in the window's corners. It is laid out again when an event says that something changed. */
@Role(pattern = OBSERVER, as = "observer")
public final class Hud implements Observer<GameEvent> {
    private static final Set<Cue> CHANGES = EnumSet.of(
            Cue.PICKUP,
            Cue.SWITCH,
            Cue.SWAP,
            Cue.POWERPLAY,
            Cue.POWERPLAY_END,
            Cue.SPIN,
            Cue.SHATTER,
            Cue.CURSE,
            Cue.UNBLESS,
            Cue.KEY,
            Cue.RELIC);

    /** Any narrower, and a boss bar goes under the weapons, where it does not cover the fight. */
    private static final int EMS_FOR_THREE_PANELS = 60;

    private static final float BOSS_BAR_EMS = 23;

    private final Shell shell;
    private final Quest quest;
    private final Table row = new Table() {
        @Override
        public void act(float seconds) {
            refresh();
            super.act(seconds);
        }
    };
    private final Container<Table> weapons = new Container<>();
    private boolean stale = true;
    private boolean jammed;

    /** The id of the king whose bar is shown; 0 for none. */
    private int king;

    /** Counts the hits on the player and all that changes the king. They change words, and no layout. */
    private int news;

    Hud(Shell shell, Quest quest) {
        this.shell = shell;
        this.quest = quest;
    }

    @Override
    public void onNotify(GameEvent event) {
        boolean mine = event.creature() == quest.player().id();
        boolean his = event.creature() == king;
        if (event instanceof GameEvent.Cued cued) {
            Cue cue = cued.cue();
            stale |= (mine && CHANGES.contains(cue)) || (his && cue == Cue.KILL) || cue == Cue.ROAR;
            news += his && (cue == Cue.BLESS || CHANGES.contains(cue)) ? 1 : 0;
        } else if (event instanceof GameEvent.Struck && (mine || his)) {
            news++;
        }
    }

    /** For changes that no event tells of, such as a new text size. */
    public Table rebuilt() {
        stale = true;
        refresh();
        return row;
    }

    /** For a change that the coming tick will make without an event. */
    public void outdated() {
        stale = true;
    }

    private void refresh() {
        // No event tells of leaving a jam.
        if (stale || jammed != quest.player().arsenal().isJammed()) {
            jammed = quest.player().arsenal().isJammed();
            weapons.setActor(framed(new WeaponPanel(shell, quest.player(), quest.world())));
        }
        if (stale) {
            stale = false;
            layOut();
        }
    }

    private void layOut() {
        Theme theme = shell.theme();
        Optional<Table> boss = bossBar();
        row.clearChildren();
        row.add(framed(new FighterPanel(theme, quest.player(), () -> news))).top();
        Cell<?> middle = row.add().expandX().top();
        Table corner = new Table();
        corner.add(weapons).right().row();
        row.add(corner).top();
        if (boss.isPresent() && theme.fits(EMS_FOR_THREE_PANELS, 0)) {
            middle.setActor(boss.get()).width(theme.em(BOSS_BAR_EMS));
        } else if (boss.isPresent()) {
            corner.add(boss.get()).fillX().padTop(theme.gap(4));
        }
    }

    private Optional<Table> bossBar() {
        for (Creature creature : quest.world().roster().all()) {
            Optional<Reign> reign = Reign.of(creature).filter(Reign::isFighting);
            if (creature.alive() && reign.isPresent()) {
                king = creature.id();
                return Optional.of(framed(new BossBar(shell.theme(), creature, reign.get(), () -> news)));
            }
        }
        king = 0;
        return Optional.empty();
    }

    private Table framed(Table panel) {
        Theme theme = shell.theme();
        panel.setBackground(theme.plate(Ink.faded(Ink.NIGHT, 0.85f), Ink.faded(Ink.SLATE, 0.8f), 1));
        return panel.pad(theme.gap(5), theme.gap(9), theme.gap(5), theme.gap(9));
    }
}

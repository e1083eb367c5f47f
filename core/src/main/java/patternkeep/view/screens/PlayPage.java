package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Controls;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.levels.Level;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Crosshair;
import patternkeep.view.art.Ink;
import patternkeep.view.audio.SoundEffects;
import patternkeep.view.console.DropDown;
import patternkeep.view.hud.Floaters;
import patternkeep.view.hud.Hud;
import patternkeep.view.hud.SignBanner;
import patternkeep.view.hud.Tags;
import patternkeep.view.scene.Scene;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** The game itself: input becomes commands, commands drive the quest, and its observers draw and sound it. */
public final class PlayPage extends Page {
    /** A death or a victory is seen before the page that follows it. */
    private static final int TICKS_AFTER_THE_END = 70;

    private static final int HIT_STOP_TICKS = 4;
    private static final int TICKS_BETWEEN_LOG_LINES = 10;

    private final Level level;
    private final Quest quest;
    private final Controls controls;
    private final Aiming aiming;
    private final SlotChoices slots;
    private final Scene scene;
    private final Hud hud;
    private final Tags tags;
    private final Floaters floaters;
    private final Crosshair crosshair;
    private final DropDown console;
    private final TickClock clock = new TickClock();
    private int ticksSinceEnd;

    PlayPage(Shell shell, Level level, Quest quest) {
        super(shell, "play");
        this.level = level;
        this.quest = quest;
        controls = new Controls(shell::bindings);
        aiming = new Aiming(shell::bindings, shell.gamepads());
        slots = new SlotChoices(shell, quest);
        scene = new Scene(quest, level, shell.batch(), shell.sprites(), shell::settings);
        crosshair = new Crosshair(shell.sprites());
        hud = new Hud(shell, quest);
        tags = new Tags(shell, scene);
        floaters = new Floaters(shell, scene, quest);
        console = new DropDown(shell, quest, controls, this::consoleTicked, this::consoleChanged);
        List.of(hud, floaters, slots, new SoundEffects(shell.speaker(), quest::player))
                .forEach(quest.events()::subscribe);
        quest.events().subscribe(this::notice);
    }

    public static PlayPage of(Shell shell, Level level) {
        return new PlayPage(shell, level, new Quest(level.plan(), MathUtils.random.nextLong()));
    }

    private void notice(GameEvent event) {
        shell.log("event " + event);
        boolean hurt = event instanceof GameEvent.Struck
                && event.creature() == quest.player().id();
        boolean kill = event instanceof GameEvent.Cued cued && cued.cue() == Cue.KILL;
        if (hurt || kill) {
            clock.hold(HIT_STOP_TICKS);
        }
    }

    @Override
    protected void build(Table page) {
        if (console.isOpen()) {
            // The console covers the top. With large text, what is left is all needed for the world.
            page.pad(theme.gap(10))
                    .add(theme.fits(0, 32) ? hud.rebuilt() : null)
                    .growX()
                    .expandY()
                    .bottom();
            return;
        }
        Control pause = new Control(theme, "pause").onAccept(this::interrupt).clickable();
        pause.add(theme.label("II", Fonts.Style.SMALL, Ink.MIST));

        Table foot = new Table();
        SignBanner banner = new SignBanner(
                shell, level.scenery().signs(), () -> quest.player().body());
        float corner = pause.getPrefWidth() + theme.gap(8);
        foot.add(banner)
                .width(Math.min(theme.em(40), theme.atMost(999) - 2 * corner))
                .expandX()
                .padLeft(corner);
        foot.add(pause).bottom();
        page.pad(theme.gap(10));
        page.add(hud.rebuilt()).growX().row();
        page.add(foot).growX().expandY().bottom();
    }

    @Override
    protected void update(float seconds) {
        controls.setDuckToggles(shell.settings().isOn(Toggle.TOGGLE_DUCK));
        int ticks = clock.ticksFor(seconds, shell.settings().get(Dial.GAME_SPEED) / 100.0);
        for (; ticks > 0 && ticksSinceEnd < TICKS_AFTER_THE_END; ticks--) {
            tick();
        }
        if (ticksSinceEnd == TICKS_AFTER_THE_END) {
            boolean won = quest.world().outcome() == Outcome.WON;
            shell.pages().open(won ? new UpgradePage(shell, this) : new DeathPage(shell, this));
        }
    }

    private void tick() {
        if (quest.world().outcome() == Outcome.PLAYING) {
            Body body = quest.player().body();
            Vector2 shoulder = scene.toWindow(body.x(), quest.player().shoulderY(), shell.screen());
            aiming.update(shell.router().aimingPointer().map(pointer -> pointer.sub(shoulder)), controls);
            List<Command> commands = slots.corrections();
            boolean corrected = !commands.isEmpty();
            commands.addAll(controls.take());
            quest.advance(commands);
            if (corrected) {
                hud.rebuilt();
            }
        } else {
            quest.advance(List.of());
            ticksSinceEnd++;
        }
        scene.tick();
        if (scene.footfall()) {
            shell.speaker().play("step");
        }
        if (quest.world().ticks() % TICKS_BETWEEN_LOG_LINES == 0) {
            Creature player = quest.player();
            shell.log("tick " + quest.world().ticks() + " x " + player.body().x() + " "
                    + player.fighter().stance().name());
        }
    }

    @Override
    protected void drawBehind(boolean covered) {
        shell.speaker().loop("music-gate");
        float blend = covered ? 1 : clock.blend();
        boolean dimmed = covered && !console.isOpen();
        TextureRegion picture = scene.draw(blend);
        SpriteBatch batch = shell.batch();
        batch.getTransformMatrix().setToTranslation(0, -console.drop(scene), 0);
        shell.screen().show(picture, dimmed ? 0.5f : 1);
        crosshair.show(!covered);
        if (!dimmed) {
            batch.begin();
            tags.draw(batch, quest.world().roster(), blend);
            floaters.draw(batch);
            console.drawNames(batch, scene);
            batch.setColor(Color.WHITE);
            batch.end();
        }
        batch.getTransformMatrix().idt();
    }

    @Override
    protected Layer layer() {
        return Layer.PLAY;
    }

    @Override
    protected boolean takePress(Input input) {
        if (shell.bindings().actionOf(Layer.PLAY, input) == Action.PAUSE) {
            interrupt();
        } else if (!console.takePress(input) && !aiming.claims(input)) {
            controls.press(input);
        }
        return true;
    }

    @Override
    protected void takeRelease(Input input) {
        controls.release(input);
    }

    @Override
    protected void interrupt() {
        controls.releaseAll();
        if (quest.world().outcome() == Outcome.PLAYING) {
            shell.pages().open(new PausePage(shell, this));
        }
    }

    /** Runs a command between ticks, for the pause menu. */
    void execute(Command command) {
        slots.corrections().forEach(quest.world()::execute);
        quest.world().execute(command);
    }

    void openConsole() {
        console.open();
    }

    private void consoleTicked(List<Command> commands) {
        quest.advance(commands);
        scene.tick();
    }

    private void consoleChanged(String statement) {
        aiming.forget();
        scene.cut();
        rebuild();
        ticksSinceEnd = 0;
    }

    Quest quest() {
        return quest;
    }

    Level level() {
        return level;
    }

    void retry() {
        quest.retry();
        controls.take();
        controls.releaseAll();
        aiming.forget();
        scene.cut();
        ticksSinceEnd = 0;
    }

    void restart() {
        shell.pages().replaceAll(new PlayPage(shell, level, quest.restarted(MathUtils.random.nextLong())));
    }

    void playAgainStronger() {
        Quest next = quest.followedBy(level.plan(), MathUtils.random.nextLong());
        shell.pages().replaceAll(new PlayPage(shell, level, next));
    }

    void leave() {
        shell.pages().replaceAll(new TitlePage(shell));
    }

    @Override
    public void dispose() {
        crosshair.dispose();
        scene.dispose();
    }
}

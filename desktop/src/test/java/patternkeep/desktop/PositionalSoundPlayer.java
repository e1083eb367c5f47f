package patternkeep.desktop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Files;
import com.badlogic.gdx.backends.lwjgl3.audio.OpenALLwjgl3Audio;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.settings.Settings;
import patternkeep.view.audio.DeviceSpeaker;
import patternkeep.view.audio.GameEventSounds;

/**
 * Plays sounds round a player through the real speaker, with no window. After each group it prints how long
 * OpenAL's recording, {@code heard.wav}, has grown. A group such as {@code lunge@-20+lunge@5} sounds in one frame.
 */
final class PositionalSoundPlayer {
    /** 0.4 seconds, which is longer than a lunge. */
    private static final int GAP_BYTES = 70_560;

    private PositionalSoundPlayer() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        AtomicLong frame = new AtomicLong();
        Gdx.files = new Lwjgl3Files();
        Gdx.audio = new OpenALLwjgl3Audio();
        Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                Graphics.class.getClassLoader(),
                new Class<?>[] {Graphics.class},
                (self, getFrameId, none) -> frame.get());
        Creature player = new SandboxLevelRunner(1).world().spawn(CreatureSpec.of(CreatureKind.PLAYER, 0, 0));
        GameEventSounds effects = new GameEventSounds(new DeviceSpeaker(Settings::defaults), () -> player);
        Path heard = Path.of("heard.wav");

        for (String group : args[args.length - 1].split(" ", -1)) {
            frame.incrementAndGet();
            for (String shot : group.split("\\+", -1)) {
                String[] parts = shot.split("@", -1);
                effects.onNotify(new GameEvent.Fired(parts[0], 0, Double.parseDouble(parts[1]), 0));
            }
            long end = Files.size(heard) + GAP_BYTES;
            while (Files.size(heard) < end) {
                Thread.sleep(5);
            }
            System.out.println("recorded " + Files.size(heard));
        }
    }
}

package patternkeep.desktop;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Graphics;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * Starts the game, and fakes window sizes that X11 never reports. Each line of standard input has a width and a height
 * in pixels, and the pixels per window unit. They go into the fields that libGDX's own callback sets.
 */
final class FakeWindowSizeLauncher {
    private FakeWindowSizeLauncher() {}

    public static void main(String[] args) {
        Thread reader = new Thread(() -> new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> Gdx.app.postRunnable(() -> report(line))));
        reader.setDaemon(true);
        reader.start();
        Main.main(args);
    }

    private static void report(String line) {
        int[] sizes = Stream.of(line.split(" ")).mapToInt(Integer::parseInt).toArray();
        set("backBufferWidth", sizes[0]);
        set("backBufferHeight", sizes[1]);
        set("logicalWidth", sizes[0] / sizes[2]);
        set("logicalHeight", sizes[1] / sizes[2]);
        Gdx.app.getApplicationListener().resize(sizes[0], sizes[1]);
        Gdx.app.getApplicationListener().render();
        System.err.println("reported " + line);
    }

    private static void set(String name, int value) {
        try {
            Field field = Lwjgl3Graphics.class.getDeclaredField(name);
            field.setAccessible(true);
            field.setInt(Gdx.graphics, value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}

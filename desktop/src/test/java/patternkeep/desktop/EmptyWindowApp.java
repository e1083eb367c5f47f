package patternkeep.desktop;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.ScreenUtils;

/** The smallest possible libGDX game. The start-up benchmark compares with it. */
final class EmptyWindowApp extends ApplicationAdapter {
    public static void main(String[] args) {
        Lwjgl3ApplicationConfiguration config = new Lwjgl3ApplicationConfiguration();
        config.setWindowedMode(1280, 720);
        new Lwjgl3Application(new EmptyWindowApp(), config);
    }

    @Override
    public void render() {
        ScreenUtils.clear(Color.BLACK);
        if (Gdx.graphics.getFrameId() <= 1) {
            System.err.println("page empty");
        }
    }
}

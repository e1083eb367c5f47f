package patternkeep.desktop;

import com.badlogic.gdx.backends.lwjgl3.DefaultLwjgl3Input;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Window;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWKeyCallback;

/**
 * Makes a held key type one character for each repeat. GLFW already repeats the character, and libGDX would type it a
 * second time when it hears that the key repeats.
 */
final class SingleRepeatInput extends DefaultLwjgl3Input {
    SingleRepeatInput(Lwjgl3Window window) {
        super(window);
    }

    @Override
    public void windowHandleChanged(long handle) {
        super.windowHandleChanged(handle);
        GLFWKeyCallback libGdx = GLFW.glfwSetKeyCallback(handle, null);
        GLFW.glfwSetKeyCallback(handle, (window, key, scanCode, action, modifiers) -> {
            if (libGdx != null && action != GLFW.GLFW_REPEAT) {
                libGdx.invoke(window, key, scanCode, action, modifiers);
            }
        });
    }
}

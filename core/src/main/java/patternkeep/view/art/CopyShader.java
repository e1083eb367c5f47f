package patternkeep.view.art;

import com.badlogic.gdx.graphics.glutils.ShaderProgram;

/** A shader that copies a texture with no tint. A software renderer runs it faster than the default shader. */
public final class CopyShader {
    private static final String VERTEX = """
            attribute vec4 a_position;
            attribute vec2 a_texCoord0;
            uniform mat4 u_projTrans;
            varying vec2 v_place;
            void main() {
                v_place = a_texCoord0;
                gl_Position = u_projTrans * a_position;
            }
            """;
    private static final String FRAGMENT = """
            uniform sampler2D u_texture;
            varying vec2 v_place;
            void main() {
                gl_FragColor = texture2D(u_texture, v_place);
            }
            """;

    private CopyShader() {}

    public static ShaderProgram compile() {
        return new ShaderProgram(VERTEX, FRAGMENT);
    }
}

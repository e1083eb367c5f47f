package patternkeep.view.editor;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import patternkeep.view.art.Colours;
import patternkeep.view.editor.javadoc.JavaDeclaration;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.editor.model.ProblemMarks;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.GameServices;

/** While the pointer rests on the code, shows the problem on that line or the Javadoc of that name. */
final class EditorTooltip {
    private static final float SECONDS_BEFORE_SHOWING = 0.5f;
    private static final float WIDTH_EMS = 30;

    private final GameServices services;
    private final Actor widget;
    private final TextDocument document;
    private final ProblemMarks problems;
    private final EditorViewport view;
    private final PanePainter painter;
    private final Vector2 pointer = new Vector2();
    private final Vector2 restingAt = new Vector2();
    private IntFunction<Optional<JavaDeclaration>> declarations = offset -> Optional.empty();
    private float untilShown = Float.POSITIVE_INFINITY;
    private @Nullable EditorMessageBox box;
    private Color border = Colours.STONE;

    EditorTooltip(
            GameServices services, Actor widget, TextDocument document, ProblemMarks problems, EditorViewport view) {
        this.services = services;
        this.widget = widget;
        this.document = document;
        this.problems = problems;
        this.view = view;
        this.painter = new PanePainter(services);
        services.router().pointer(restingAt);
    }

    /** The function gives the declaration of the name at an offset. */
    void setDeclarations(IntFunction<Optional<JavaDeclaration>> declarations) {
        this.declarations = declarations;
    }

    /** It stays hidden until the pointer moves again. */
    void hide() {
        box = null;
        untilShown = Float.POSITIVE_INFINITY;
        services.router().pointer(restingAt);
    }

    void update(float seconds) {
        if (!services.router().pointer(pointer).equals(restingAt)) {
            hide();
            untilShown = SECONDS_BEFORE_SHOWING;
        }
        untilShown -= seconds;
        if (untilShown <= 0) {
            untilShown = Float.POSITIVE_INFINITY;
            boolean onWidget = widget.equals(widget.getStage().hit(pointer.x, pointer.y, true));
            Vector2 local = widget.stageToLocalCoordinates(pointer);
            if (onWidget
                    && local.y > view.code.y
                    && view.lineAt(local.y) < document.content().lineCount()) {
                show(view.lineAt(local.y), view.columnAt(local.x), local.x >= view.code.x);
            }
        }
    }

    private void show(int line, float column, boolean onCode) {
        IndexedText text = document.content();
        int offset = text.offsetAt(line, column - 0.5f);
        Optional<ProblemMarks.Mark> problem = problems.near(offset);
        boolean onMark = problem.filter(mark -> offset >= mark.start() && offset < mark.end())
                .isPresent();
        Optional<JavaDeclaration> declaration = onCode && !onMark && Character.isJavaIdentifierPart(text.charAt(offset))
                ? declarations.apply(offset)
                : Optional.empty();
        if (declaration.isPresent()) {
            open(declaration.get().signature(), declaration.get().description(), Colours.STONE);
        } else {
            problem.ifPresent(mark -> open("", mark.message(), Colours.BLOOD));
        }
    }

    private void open(String code, String text, Color colour) {
        float width = Math.min(services.theme().em(WIDTH_EMS), widget.getWidth());
        float height = widget.getHeight() / 2 - services.theme().em(1);
        box = new EditorMessageBox(services.theme(), painter, code, text, width, height);
        border = colour;
        services.log("editor tooltip " + (code.isEmpty() ? text : code));
    }

    /** Below the pointer's line, or above it if there is no room. It is called while the widget is being drawn. */
    void draw() {
        if (box == null) {
            return;
        }
        float left = MathUtils.clamp(restingAt.x, widget.getX(), widget.getRight() - box.width());
        float gap = services.theme().em(1);
        float below = restingAt.y - gap - box.height();
        box.draw(left, below >= widget.getY() ? below : restingAt.y + gap, box.width(), border);
    }
}

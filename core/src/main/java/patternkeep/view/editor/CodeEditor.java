package patternkeep.view.editor;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.usercode.CodeProblem;
import patternkeep.view.art.Colours;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.editor.model.ProblemMarks;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MonospaceFont;
import patternkeep.view.ui.MouseWheelTarget;

/**
 * The widget that edits one Java document. A screen keeps it across rebuilds, and passes it the actions and the typed
 * text while it has the focus. It handles the mouse itself.
 */
public final class CodeEditor extends Widget implements MouseWheelTarget {
    private static final int ROWS_PER_NOTCH = 3;
    private static final int COLUMNS_PER_NOTCH = 6;
    private static final float BLINK_SECONDS = 0.55f;

    private final GameServices services;
    private final TextDocument document;
    private final ProblemMarks problems;
    private final PanePainter painter;
    private final EditorViewport view;
    private final CodeRenderer renderer;
    private final EditorActionHandler actions;
    private final EditorMouseListener mouse;
    private final EditorTooltip tooltip;
    private Runnable onClick = () -> {};
    private boolean focused;
    private float idleSeconds;

    /** Whether the view must keep the caret visible. Scrolling with the mouse switches this off. */
    private boolean followingCaret = true;

    /** Why the last key changed nothing. */
    private String refusal = "";

    public CodeEditor(GameServices services, TextDocument document) {
        this.services = services;
        this.document = document;
        MonospaceFont font = new MonospaceFont(services.theme());
        problems = new ProblemMarks(document);
        painter = new PanePainter(services);
        view = new EditorViewport(document, font);
        renderer = new CodeRenderer(this, document, problems, view, font, painter);
        actions = new EditorActionHandler(document, Gdx.app.getClipboard(), reason -> refusal = reason);
        mouse = new EditorMouseListener(document, view, services.router().modifiers(), this::onMousePressed);
        tooltip = new EditorTooltip(services, this, document, problems, view);
        addListener(mouse);
        document.addChangeListener(tooltip::hide);
    }

    public TextDocument document() {
        return document;
    }

    public void setFocused(boolean focused) {
        this.focused = focused;
    }

    /** The listener runs when the mouse is pressed in the editor. */
    public void onClick(Runnable listener) {
        onClick = listener;
    }

    /** Resting the pointer on a name then shows what the pane knows about it. */
    public void setJavadoc(JavadocPane javadoc) {
        tooltip.setDeclarations(
                offset -> javadoc.find(document.content(), offset).stream().findFirst());
    }

    /** Replaces the marks. The problems must be of this document. */
    public void setProblems(List<CodeProblem> found) {
        problems.set(found);
        services.log("editor problems " + found.size());
    }

    /** Moves the caret, and scrolls to it. Both numbers count from 1, as in an error message. */
    public void goTo(int line, int column) {
        beforeInput();
        int offset = document.content().offsetOfPosition(line, column);
        document.select(offset, offset);
        afterInput();
    }

    /** Returns false if it is not an action of the editor. */
    public boolean onAction(InputAction action) {
        if (action == InputAction.NONE) {
            return false;
        }
        beforeInput();
        int page = Math.max(1, view.rows.shown() - 1);
        if (action == InputAction.EDITOR_NEXT_PROBLEM) {
            problems.after(document.caret()).ifPresent(mark -> document.select(mark.start(), mark.start()));
        } else if (!actions.handle(action, services.router().modifiers().isShiftHeld(), page)) {
            return false;
        }
        if (action == InputAction.EDITOR_PAGE_UP || action == InputAction.EDITOR_PAGE_DOWN) {
            view.rows.scrollBy(action == InputAction.EDITOR_PAGE_UP ? -page : page);
        }
        afterInput();
        return true;
    }

    public void onText(String text) {
        beforeInput();
        actions.type(text);
        afterInput();
    }

    @Override
    public void onWheel(int right, int down) {
        followingCaret = false;
        tooltip.hide();
        boolean sideways = services.router().modifiers().isShiftHeld();
        view.rows.scrollBy(sideways ? 0 : down * ROWS_PER_NOTCH);
        view.columns.scrollBy((right + (sideways ? down : 0)) * COLUMNS_PER_NOTCH);
    }

    private void onMousePressed() {
        beforeInput();
        afterInput();
        followingCaret = false;
        onClick.run();
    }

    private void beforeInput() {
        refusal = "";
        tooltip.hide();
    }

    private void afterInput() {
        followingCaret = true;
        idleSeconds = 0;
        if (services.isLogging()) {
            IndexedText text = document.content();
            services.log("editor caret " + (text.lineOf(document.caret()) + 1) + ":"
                    + (text.columnOf(document.caret()) + 1));
        }
    }

    @Override
    protected void setStage(@Nullable Stage stage) {
        super.setStage(stage);
        if (stage != null) {
            mouse.addedToStage(stage, this);
        }
    }

    @Override
    public void act(float seconds) {
        idleSeconds += seconds;
        if (mouse.update(seconds)) {
            idleSeconds = 0;
            tooltip.hide();
        }
        tooltip.update(seconds);
    }

    @Override
    public void draw(Batch batch, float opacity) {
        String problem = problems.near(document.caret())
                .map(mark -> "Line " + (document.content().lineOf(mark.start()) + 1) + ": " + mark.message())
                .orElse("");
        String text = refusal.isEmpty() ? problem : refusal;
        float innerWidth = getWidth() - 2 * view.border();
        var message = new EditorMessageBox(services.theme(), painter, "", text, innerWidth, getHeight() * 0.4f);
        view.layOut(getWidth(), getHeight(), message.height());
        if (followingCaret) {
            view.revealCaret();
        }

        Rectangle frame = new Rectangle(getX(), getY(), getWidth(), getHeight());
        painter.drawPlate(frame, Colours.NIGHT, focused ? Colours.GOLD : Colours.SLATE, focused ? 2 : 1);
        renderer.draw(batch, focused, focused && idleSeconds % (2 * BLINK_SECONDS) < BLINK_SECONDS);
        message.draw(
                getX() + view.border(),
                getY() + view.border(),
                innerWidth,
                refusal.isEmpty() ? Colours.BLOOD : Colours.AMBER);
        tooltip.draw();
    }
}

package patternkeep.view.editor;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.usercode.SourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.editor.javadoc.JavaDeclaration;
import patternkeep.view.editor.javadoc.JavadocIndex;
import patternkeep.view.editor.javadoc.JavadocLookup;
import patternkeep.view.editor.javadoc.JavadocPage;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.lens.panes.PanePainter;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.MouseWheelTarget;
import patternkeep.view.ui.UiTheme;

/** Shows the Javadoc of the API and of an exercise's given files. Types and members are links. */
public final class JavadocPane extends Widget implements MouseWheelTarget {
    private static final int ROWS_PER_STEP = 3;
    private static final String BACK = "← Back";

    /** Read once, in the background, so that a screen with this pane opens at once. */
    private static final CompletableFuture<JavadocIndex> API = CompletableFuture.supplyAsync(JavadocIndex::ofApi);

    private final GameServices services;
    private final UiTheme theme;
    private final PanePainter painter;
    private final EditorScrollBar scroll = new EditorScrollBar(true);
    private final MouseDragListener mouse = new MouseListener();
    private final Deque<Visit> earlier = new ArrayDeque<>();
    private CompletableFuture<JavadocIndex> index = API;

    /** Null until the pane is first shown. */
    private @Nullable JavadocPage page;

    private List<JavadocRow> rows = List.of();
    private List<Float> wrappedFor = List.of();
    private int chosenLink = JavadocRow.NO_LINK;
    private Runnable onClick = () -> {};
    private boolean focused;

    /** A page that the reader has left, and can go back to. */
    private record Visit(JavadocPage page, int firstRow, int chosenLink) {}

    public JavadocPane(GameServices services) {
        this.services = services;
        this.theme = services.theme();
        this.painter = new PanePainter(services);
        addListener(mouse);
    }

    /** Adds the types of these files to those of the API, and shows the list of all types. */
    public void setSources(List<SourceFile> files) {
        index = API.thenApply(api -> api.with(files));
        earlier.clear();
        page = null;
        chosenLink = JavadocRow.NO_LINK;
        rows = List.of();
        wrappedFor = List.of();
    }

    /** Shows the name at the editor's caret. If that is unknown, it shows the list of all types. */
    public void showFor(CodeEditor editor) {
        JavadocLookup lookup = new JavadocLookup(index.join(), editor.document().content());
        List<JavaDeclaration> found = lookup.find(editor.document().caret());
        earlier.clear();
        Visit allTypes = new Visit(JavadocPage.listOfTypes(index.join()), 0, JavadocRow.NO_LINK);
        if (found.isEmpty()) {
            show(allTypes);
        } else {
            earlier.push(allTypes);
            show(new Visit(JavadocPage.of(lookup.index(), found), 0, JavadocRow.NO_LINK));
        }
    }

    List<JavaDeclaration> find(IndexedText text, int offset) {
        return new JavadocLookup(index.join(), text).find(offset);
    }

    public void setFocused(boolean focused) {
        this.focused = focused;
    }

    /** The listener runs when the mouse is pressed in the pane. */
    public void onClick(Runnable listener) {
        onClick = listener;
    }

    /** Takes the menu's actions. Returns false for one that it does not use. */
    public boolean onAction(InputAction action) {
        switch (action) {
            case MENU_UP -> move(-1);
            case MENU_DOWN -> move(1);
            case MENU_PREVIOUS_TAB -> scroll.scrollBy(1 - scroll.shown());
            case MENU_NEXT_TAB -> scroll.scrollBy(scroll.shown() - 1);
            case MENU_ACCEPT, MENU_RIGHT -> open(chosenLink);
            case MENU_LEFT -> goBack();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Chooses the next link in view. If there is none, it scrolls first, so that no text is skipped. */
    private void move(int step) {
        if (!chooseLinkInView(step)) {
            scroll.scrollBy(step * ROWS_PER_STEP);
            chooseLinkInView(step);
        }
    }

    private boolean chooseLinkInView(int step) {
        int end = Math.min(rows.size(), scroll.first() + scroll.shown());
        for (int i = step > 0 ? scroll.first() : end - 1; i >= scroll.first() && i < end; i += step) {
            int link = rows.get(i).link();
            if (link != JavadocRow.NO_LINK && Integer.signum(link - chosenLink) == step) {
                chosenLink = link;
                scroll.reveal(i, 2);
                return true;
            }
        }
        return false;
    }

    private void open(int link) {
        if (link != JavadocRow.NO_LINK) {
            earlier.push(new Visit(page(), scroll.first(), link));
            show(new Visit(page().blocks().get(link).link().orElseThrow().get(), 0, JavadocRow.NO_LINK));
        }
    }

    private void goBack() {
        if (!earlier.isEmpty()) {
            show(earlier.pop());
        }
    }

    private JavadocPage page() {
        if (page == null) {
            page = JavadocPage.listOfTypes(index.join());
        }
        return page;
    }

    private void show(Visit visit) {
        page = visit.page();
        chosenLink = visit.chosenLink();
        wrappedFor = List.of();
        layOutRows();
        scroll.scrollTo(visit.firstRow());
        services.log("javadoc " + page().title());
    }

    @Override
    public void onWheel(int right, int down) {
        scroll.scrollBy(down * ROWS_PER_STEP);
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
        mouse.updateDragging();
    }

    private float rowHeight() {
        return theme.em(1.15f);
    }

    /** The top of the rows, below the title. */
    private float rowsTop() {
        return getHeight() - theme.em(1.8f);
    }

    private void layOutRows() {
        int bar = theme.gap(10);
        float width = Math.max(theme.em(6), getWidth() - 3 * bar);
        if (!wrappedFor.equals(List.of(width, rowHeight()))) {
            wrappedFor = List.of(width, rowHeight());
            rows = JavadocRow.wrap(page().blocks(), painter, width);
        }
        scroll.setRange((int) ((rowsTop() - theme.gap(4)) / rowHeight()), rows.size());
        scroll.layOut(getWidth() - bar - theme.gap(2), theme.gap(2), bar, rowsTop() - theme.gap(2));
    }

    @Override
    public void draw(Batch batch, float opacity) {
        layOutRows();
        Rectangle frame = new Rectangle(getX(), getY(), getWidth(), getHeight());
        painter.drawPlate(frame, Colours.NIGHT, focused ? Colours.GOLD : Colours.SLATE, focused ? 2 : 1);
        float left = getX() + theme.gap(10);
        float titleY = getTop() - theme.em(0.95f);
        float backWidth = earlier.isEmpty() ? 0 : painter.textWidth(BACK, Fonts.Style.SMALL) + theme.gap(10);
        String title = painter.truncate(page().title(), Fonts.Style.BOLD, getWidth() - backWidth - theme.gap(20));
        painter.drawText(title, Fonts.Style.BOLD, left, titleY, Colours.GOLD);
        if (!earlier.isEmpty()) {
            painter.drawText(BACK, Fonts.Style.SMALL, getRight() - backWidth, titleY, Colours.ICE);
        }
        float y = getY() + rowsTop();
        for (JavadocRow row : rows.subList(scroll.first(), Math.min(rows.size(), scroll.first() + scroll.shown()))) {
            y -= rowHeight();
            if (focused && row.link() == chosenLink && chosenLink != JavadocRow.NO_LINK) {
                painter.fill(getX() + theme.gap(4), y, getWidth() - theme.gap(18), rowHeight(), Colours.SLATE);
            }
            painter.drawText(row.text(), row.font(), left + row.indent(), y + rowHeight() / 2, row.colour());
        }
        scroll.paint(painter, getX(), getY());
    }

    private final class MouseListener extends MouseDragListener {
        private boolean onScrollBar;

        @Override
        void pressed(float x, float y) {
            onScrollBar = scroll.press(x, y);
            int row = scroll.first() + MathUtils.floor((rowsTop() - y) / rowHeight());
            if (y > rowsTop() && x > getWidth() / 2) {
                goBack();
            } else if (y < rowsTop() && !onScrollBar && row < rows.size()) {
                open(rows.get(row).link());
            }
            onClick.run();
        }

        @Override
        void dragged(float x, float y) {
            if (onScrollBar) {
                scroll.drag(x, y);
            }
        }
    }
}

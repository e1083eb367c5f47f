package patternkeep.view.exercises.panes;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.learn.exercises.Exercise;
import patternkeep.usercode.CodeProblem;
import patternkeep.usercode.SourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.editor.CodeEditor;
import patternkeep.view.editor.JavadocPane;
import patternkeep.view.editor.model.SyncedFile;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.exercises.model.BackgroundErrorChecker;
import patternkeep.view.exercises.model.OpenExerciseFiles;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** A tab and an editor for each of the learner's files, followed by the given files, which cannot be changed. */
public final class ExerciseCodePane {
    private final GameServices services;
    private final UiTheme theme;
    private final OpenExerciseFiles files;
    private final BackgroundErrorChecker errorChecker;
    private final JavadocPane javadoc;
    private final Runnable takeFocus;
    private final List<FileTab> givenTabs = new ArrayList<>();
    private List<FileTab> tabs = List.of();
    private List<CodeProblem> problems = List.of();
    private FileTab current;
    private boolean focused;

    /** {@code name} is the file's name in a problem's position. A given file has no {@code file}. */
    private record FileTab(
            String name,
            String title,
            CodeEditor editor,
            @Nullable SyncedFile file) {}

    public ExerciseCodePane(
            GameServices services,
            Exercise exercise,
            OpenExerciseFiles files,
            JavadocPane javadoc,
            Runnable takeFocus) {
        this.services = services;
        this.theme = services.theme();
        this.files = files;
        this.javadoc = javadoc;
        this.takeFocus = takeFocus;
        errorChecker = new BackgroundErrorChecker(exercise, files::sources);
        for (SourceFile given : exercise.given()) {
            givenTabs.add(
                    new FileTab(given.name(), given.fileName(), newEditor(TextDocument.readOnly(given.text())), null));
        }
        tabs = tabsOfOpenFiles();
        current = tabs.get(0);
    }

    private CodeEditor newEditor(TextDocument document) {
        CodeEditor editor = new CodeEditor(services, document);
        editor.setJavadoc(javadoc);
        editor.onClick(takeFocus);
        document.addChangeListener(errorChecker::onChange);
        return editor;
    }

    private List<FileTab> tabsOfOpenFiles() {
        List<FileTab> all = new ArrayList<>();
        for (SyncedFile file : files.files()) {
            all.add(tabOf(file)
                    .orElseGet(() -> new FileTab(
                            file.source().name(), file.source().fileName(), newEditor(file.document()), file)));
        }
        all.addAll(givenTabs);
        return all;
    }

    private Optional<FileTab> tabOf(SyncedFile file) {
        return tabs.stream().filter(tab -> file.equals(tab.file())).findFirst();
    }

    /** Call it after a file was added or removed. */
    public void onFilesChanged() {
        tabs = tabsOfOpenFiles();
        show(tabs.contains(current) ? current : tabs.get(0));
        errorChecker.onChange();
    }

    public void update(float seconds) {
        errorChecker.update(seconds).ifPresent(found -> {
            problems = found;
            tabs.forEach(tab -> tab.editor().setProblems(problemsIn(tab)));
        });
    }

    private List<CodeProblem> problemsIn(FileTab tab) {
        return problems.stream()
                .filter(problem -> problem.position().file().equals(tab.name()))
                .toList();
    }

    public CodeEditor editor() {
        return current.editor();
    }

    public void setFocused(boolean hasFocus) {
        focused = hasFocus;
        current.editor().setFocused(hasFocus);
    }

    private void show(FileTab tab) {
        current.editor().setFocused(false);
        current = tab;
        current.editor().setFocused(focused);
        services.log("exercise file " + PrintableText.escape(tab.title()));
    }

    public void show(SyncedFile file) {
        tabOf(file).ifPresent(this::show);
    }

    public void showNextFile() {
        show(tabs.get((tabs.indexOf(current) + 1) % tabs.size()));
    }

    private Optional<FileTab> tabAt(FilePosition position) {
        return tabs.stream().filter(tab -> tab.name().equals(position.file())).findFirst();
    }

    /** Such as "CapShield.java, line 7". Empty if the position is not in an open file. */
    public Optional<String> describe(FilePosition position) {
        return tabAt(position).map(tab -> tab.title() + ", line " + position.line());
    }

    public void goTo(FilePosition position) {
        tabAt(position).ifPresent(tab -> {
            show(tab);
            tab.editor().goTo(position.line(), position.column());
        });
    }

    public Table build(float width, ExercisePaneListener listener) {
        Table bar = new Table().left();
        bar.defaults().spaceRight(theme.gap(4)).fillY();
        List<FocusableWidget> buttons = new ArrayList<>();
        for (FileTab tab : tabs) {
            Label title = theme.liveLabel(
                    () -> titleOf(tab), Fonts.Style.SMALL, tab.file() == null ? Colours.MIST : Colours.CHALK);
            buttons.add(TabButton.of(theme, title, tab.equals(current), () -> {
                show(tab);
                takeFocus.run();
                listener.rebuild();
            }));
        }
        FocusableWidget add = TabButton.of(theme, theme.isWide() ? "+ New file" : "+", false, listener::askForNewFile);
        String nextText = (theme.isWide() ? "Next file: " : "") + (tabs.indexOf(current) + 1) + " of " + tabs.size();
        FocusableWidget next =
                new LensWidgetFactory(services).link(nextText, InputAction.EXERCISE_NEXT_FILE, listener::perform);
        float room = width - add.getPrefWidth() - next.getPrefWidth() - theme.em(1.5f);
        tabsThatFit(buttons, room).forEach(bar::add);
        bar.add(add);
        bar.add().growX();
        if (tabs.size() > 1) {
            bar.add(next);
        }
        Table pane = new Table();
        pane.add(bar).growX().minWidth(0).prefWidth(0).padBottom(theme.gap(3)).row();
        pane.add(current.editor()).grow().minSize(0).prefSize(0);
        return pane;
    }

    /** As many tabs as fit in one row. The current one is always among them. */
    private List<FocusableWidget> tabsThatFit(List<FocusableWidget> all, float room) {
        int first = tabs.indexOf(current);
        int end = first + 1;
        while (first > 0 && widthOf(all.subList(first - 1, end)) <= room) {
            first--;
        }
        while (end < all.size() && widthOf(all.subList(first, end + 1)) <= room) {
            end++;
        }
        return all.subList(first, end);
    }

    private double widthOf(List<FocusableWidget> row) {
        return row.stream()
                .mapToDouble(tab -> tab.getPrefWidth() + theme.gap(4))
                .sum();
    }

    private String titleOf(FileTab tab) {
        SyncedFile file = tab.file();
        if (file == null) {
            return tab.title() + " (read only)";
        }
        if (file.saveError().isPresent()) {
            return tab.title() + " (not saved)";
        }
        return problemsIn(tab).isEmpty() ? tab.title() : tab.title() + " ×";
    }
}

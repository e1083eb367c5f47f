package patternkeep.view.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.rules.world.World;
import patternkeep.script.syntax.OperatorTable;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.common.WidePanelScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.usercode.CodeProblemBanner;

/** Lists the user's own classes, and uses one or takes it off. It runs console statements, so the replay holds each change. */
final class UserClassesScreen extends WidePanelScreen {
    private static final float WIDTH_EMS = 50;
    private static final int MAX_PROBLEMS_SHOWN = 3;

    private final PlayScreen play;
    private String result = "";

    UserClassesScreen(GameServices services, PlayScreen play) {
        super(services, "your-classes", "Your classes", WIDTH_EMS);
        this.play = play;
    }

    @Override
    protected String subtitle() {
        return result.isEmpty() ? "If you use one, you cannot set a record." : result;
    }

    @Override
    protected void fill(Table body) {
        List<UserClassEntry> entries = UserClassEntry.allOf(services.userCode().compiled());
        List<BadInputException> problems = CodeProblemBanner.problemsOf(services.userCode());
        for (int i = 0; i < Math.min(problems.size(), MAX_PROBLEMS_SHOWN); i++) {
            int more = i == MAX_PROBLEMS_SHOWN - 1 ? problems.size() - MAX_PROBLEMS_SHOWN : 0;
            addText(body, "problem " + i, CodeProblemBanner.create(services, problems.get(i), more));
        }
        String folder =
                PrintableText.escape(services.userCode().locations().folder().toString());
        if (entries.isEmpty()) {
            addText(body, "help", theme.paragraph(helpText(folder), Fonts.Style.BODY, Colours.CHALK));
        } else {
            body.add(grid(entries.stream().map(this::tileOf).toList(), columnsThatFit(22, 2)))
                    .row();
            addText(
                    body,
                    "folder",
                    theme.wrappedCaption("A file that you save in this folder is loaded at once: " + folder));
        }
    }

    private static String helpText(String folder) {
        return "You have no classes yet. You can write a shield, a modifier or an enemy's behaviour in Java, and use it here.\n\n"
                + "Start with an exercise: on the title screen, choose Learn and then Exercises. When it passes, open its solution and choose “Use in the game”.\n\n"
                + "Or save a .java file in this folder. It is loaded at once:\n" + folder;
    }

    private FocusableWidget tileOf(UserClassEntry entry) {
        boolean isInUse = !entry.removeStatements(world()).isEmpty();
        String detail = entry.family().title + ". " + (isInUse ? "Choose it again to remove it." : effectOf(entry));
        Label name = theme.paragraph(
                entry.name() + (isInUse ? "  ·  in use" : ""),
                Fonts.Style.BOLD,
                isInUse ? Colours.MOSS : Colours.CHALK);
        return tile(entry.name(), PatternStyle.of(entry.family().pattern()).icon(), name, detail)
                .onAccept(() -> choose(entry));
    }

    private static String effectOf(UserClassEntry entry) {
        Optional<BadInputException> problem = OperatorTable.problemOf(entry.type());
        if (problem.isPresent()) {
            return "It does not work: " + PrintableText.escape(problem.get().reason());
        }
        String arguments = entry.neededArguments();
        return arguments.isEmpty()
                ? entry.family().effect
                : "Opens the console, where you type its arguments: " + arguments + ".";
    }

    private void choose(UserClassEntry entry) {
        List<String> remove = entry.removeStatements(world());
        List<String> use = entry.useStatements(world(), play::isInView);
        if (!remove.isEmpty()) {
            run(remove, entry, "removed", " was removed.");
        } else if (entry.family() == ParticipantFamily.OPERATOR) {
            openConsole("print ");
        } else if (use.isEmpty()) {
            result = "No enemy is on the screen. Play until you see one.";
        } else if (entry.neededArguments().isEmpty()) {
            run(use, entry, "used", " is used. This run sets no record.");
        } else {
            openConsole(use.get(0) + " ");
        }
        rebuild();
    }

    private void run(List<String> statements, UserClassEntry entry, String logWord, String success) {
        Optional<String> error = play.console().runWhileClosed(statements);
        result = error.isEmpty() ? entry.name() + success : "";
        // If the class itself failed, a screen that says so is on top now.
        error.filter(text -> screens.top().equals(this)).ifPresent(services::showNotice);
        services.log("your class " + entry.name() + " " + (error.isEmpty() ? logWord : "refused"));
    }

    private void openConsole(String line) {
        screens.closeAllAboveBottom();
        play.console().openWith(line);
    }

    @Override
    protected List<FocusableWidget> buttons() {
        return List.of(
                FocusableWidget.button(theme, "Back", this::goBack),
                FocusableWidget.button(theme, "Copy the folder's path", this::copyFolder));
    }

    /** The folder is made now, so that the pasted path leads somewhere. */
    private void copyFolder() {
        Path folder = services.userCode().locations().folder();
        try {
            Files.createDirectories(folder);
            Gdx.app.getClipboard().setContents(folder.toAbsolutePath().toString());
            result = "The path was copied.";
        } catch (IOException e) {
            result = "The folder cannot be made.";
        }
        rebuild();
    }

    private World world() {
        return play.mapRunner().world();
    }
}

package patternkeep.view.usercode;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.input.KeyOrButton;
import patternkeep.io.PrintableText;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.view.art.Colours;
import patternkeep.view.common.WidePanelScreen;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shown when a user's class has thrown an exception or run away. It names the line and the cause, and says how to go on. */
public final class UserCodeFailureScreen extends WidePanelScreen {
    private static final float WIDTH_EMS = 52;

    /** The player may still be pressing keys, and these must not close the screen before it is read. */
    private static final float IGNORE_INPUT_SECONDS = 0.4f;

    private final UserCodeException failure;
    private final Optional<SourceFile> source;
    private final Choices choices;
    private float secondsShown;
    private boolean hidesBackground;
    private boolean hasLostFocus;

    /** One way to go on. */
    public record Option(String title, String icon, String detail, Runnable action) {}

    /**
     * What the screen offers.
     *
     * @param backTitle the button that closes the screen; empty if the game cannot go on as it is
     * @param quit leaves for the title screen
     * @param pause opens a pause screen, for a user who saves the file in another window
     */
    public record Choices(List<Option> options, Optional<String> backTitle, Runnable quit, Runnable pause) {}

    public UserCodeFailureScreen(GameServices services, UserCodeException failure, Choices choices) {
        super(services, "code-failure", "Your code failed", WIDTH_EMS);
        this.failure = failure;
        this.choices = choices;
        source = CompiledUserCode.installed().sources().stream()
                .filter(file -> file.name().equals(failure.position().file()))
                .findFirst();
        services.log("code failure " + failure.getMessage());
    }

    @Override
    protected String subtitle() {
        return CodeProblemBanner.placeOf(failure);
    }

    @Override
    protected void fill(Table body) {
        Table report = new Table();
        report.defaults().growX().minWidth(0).prefWidth(0).space(theme.gap(10));
        String reason = InputDisplayNames.capitalise(PrintableText.escape(failure.reason()));
        report.add(theme.paragraph(reason, Fonts.Style.BODY, Colours.CHALK)).row();
        source.ifPresent(file -> report.add(
                        new SourceLinesPane(services, file, failure.position().line()))
                .row());
        if (!screens.blocksCodeReload()) {
            String advice = "The game continues when you fix and save "
                    + PrintableText.escape(failure.position().file());
            report.add(theme.wrappedCaption(advice)).row();
            CodeProblemBanner.problemsOf(services.userCode()).stream()
                    .filter(problem ->
                            problem.position().file().equals(failure.position().file()))
                    .findFirst()
                    .ifPresent(problem -> report.add(CodeProblemBanner.create(services, problem, 0)));
        }
        addText(body, "report", report);
        List<FocusableWidget> tiles =
                choices.options().stream().map(this::tileOf).toList();
        if (!tiles.isEmpty()) {
            body.add(grid(tiles, columnsThatFit(15, tiles.size()))).row();
        }
    }

    private FocusableWidget tileOf(Option option) {
        Label title = theme.paragraph(option.title(), Fonts.Style.BOLD, Colours.CHALK);
        return tile(option.title(), option.icon(), title, option.detail()).onAccept(option.action());
    }

    @Override
    protected List<FocusableWidget> buttons() {
        List<FocusableWidget> buttons = new ArrayList<>();
        choices.backTitle().ifPresent(title -> buttons.add(FocusableWidget.button(theme, title, this::goBack)));
        buttons.add(FocusableWidget.button(theme, "Quit to title", choices.quit()));
        return buttons;
    }

    @Override
    protected void update(float seconds) {
        boolean ignoredInput = secondsShown < IGNORE_INPUT_SECONDS;
        secondsShown += Math.min(seconds, 0.1f);
        if (ignoredInput && secondsShown >= IGNORE_INPUT_SECONDS) {
            services.log("code failure takes input");
        }
    }

    @Override
    protected boolean onPress(KeyOrButton input) {
        hasLostFocus = false;
        return secondsShown < IGNORE_INPUT_SECONDS;
    }

    @Override
    protected void onInputLost() {
        hasLostFocus = true;
    }

    @Override
    protected void goBack() {
        if (choices.backTitle().isPresent()) {
            super.goBack();
        }
    }

    void onCodeReloaded() {
        screens.close();
        if (hasLostFocus) {
            choices.pause().run();
        }
    }

    /** For a class that fails whenever the world is drawn. */
    void hideBackground() {
        hidesBackground = true;
    }

    @Override
    protected boolean hidesBackground() {
        return hidesBackground;
    }
}

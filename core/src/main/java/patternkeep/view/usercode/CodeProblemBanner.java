package patternkeep.view.usercode;

import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Shows the first error in the user's files for as long as there is one. */
public final class CodeProblemBanner {
    private static final int MAX_REASON_LENGTH = 240;

    private CodeProblemBanner() {}

    public static List<BadInputException> problemsOf(LoadedUserCode code) {
        return Stream.concat(code.errors().stream(), code.warnings().stream()).toList();
    }

    /** Such as "CapShield.java, line 7". */
    public static String placeOf(BadInputException problem) {
        String file = problem.position().file();
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return PrintableText.escape(name) + ", line " + problem.position().line();
    }

    /** Empty if no file has an error. Its text wraps, so give it a width. */
    public static Optional<Table> create(GameServices services) {
        List<BadInputException> problems = problemsOf(services.userCode());
        return problems.stream().findFirst().map(first -> create(services, first, problems.size() - 1));
    }

    public static Table create(GameServices services, BadInputException problem, int more) {
        UiTheme theme = services.theme();
        boolean hasOldVersion = services.userCode().compiled().sources().stream()
                .anyMatch(file -> file.name().equals(problem.position().file()));
        String reason = PrintableText.escape(problem.reason());
        Table panel = new Table()
                .background(theme.background(Colours.withOpacity(Colours.NIGHT, 0.92f), Colours.BLOOD, 2))
                .pad(theme.gap(6), theme.gap(10), theme.gap(6), theme.gap(10));
        panel.defaults().growX().minWidth(0).prefWidth(0);
        String heading = "Error in " + placeOf(problem) + (more > 0 ? " (and " + more + " more)" : "")
                + (hasOldVersion ? ". The game still uses the old version." : "");
        panel.add(theme.paragraph(heading, Fonts.Style.SMALL, Colours.AMBER)).row();
        String shown = reason.length() > MAX_REASON_LENGTH ? reason.substring(0, MAX_REASON_LENGTH) + "…" : reason;
        panel.add(theme.paragraph(shown, Fonts.Style.SMALL, Colours.CHALK));
        return panel;
    }

    /** A layer that shows the banner in its bottom right corner. It takes no input. */
    public static Table createLayer(GameServices services) {
        Table layer = new Table().bottom().right().pad(services.theme().gap(6));
        layer.setTouchable(Touchable.disabled);
        create(services).ifPresent(banner -> {
            layer.add(banner)
                    .width(Math.min(services.theme().em(30), services.theme().clampedWidth(999) * 0.55f));
            // Wrapped text knows its height only once it has been given a width.
            layer.pack();
            banner.invalidateHierarchy();
        });
        return layer;
    }
}

package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.model.LensEventFilter;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Chooses a pattern: to filter the events by, or to break on. */
final class LensPatternFilterDialog extends LensDialog {
    private final List<Choice> choices = new ArrayList<>();

    /** {@code aside} is shown at the right of the button. */
    private record Choice(String title, Optional<PatternStyle> style, String aside, String help, Runnable action) {}

    /** Chooses the filter of the events. */
    LensPatternFilterDialog(GameServices services, LensEventBrowser browser) {
        super(services, "lens-filter", "Show which events?");
        addFilter(browser, LensEventFilter.HIGHLIGHTS, "All events except the commands from your keys and buttons.");
        addFilter(
                browser,
                LensEventFilter.EVERYTHING,
                "Also each command, and each time that an enemy decides to attack.");
        for (DesignPattern pattern : DesignPattern.values()) {
            addFilter(
                    browser,
                    LensEventFilter.of(pattern),
                    PatternStyle.of(pattern).summary());
        }
        focus.prefer(browser.filter().title());
    }

    /** Chooses a break. That also closes the lens, so that the game continues until the pattern fires. */
    LensPatternFilterDialog(GameServices services, LensController controller) {
        super(services, "lens-break", "Stop at which pattern?");
        for (DesignPattern pattern : DesignPattern.values()) {
            PatternStyle style = PatternStyle.of(pattern);
            String aside = controller.breakPattern() == pattern ? "set" : "";
            choices.add(new Choice(style.title(), Optional.of(style), aside, style.summary(), () -> {
                controller.breakOn(pattern);
                services.screens().close();
            }));
        }
        choices.add(new Choice(
                "Do not stop",
                Optional.empty(),
                "",
                "The game pauses only when you open the lens.",
                () -> controller.breakOn(null)));
    }

    private void addFilter(LensEventBrowser browser, LensEventFilter filter, String help) {
        Optional<PatternStyle> style = filter.pattern().map(PatternStyle::of);
        String count = Long.toString(browser.count(filter));
        choices.add(new Choice(filter.title(), style, count, help, () -> browser.filter(filter)));
    }

    @Override
    List<FocusableWidget> choices() {
        return choices.stream().map(this::button).toList();
    }

    private FocusableWidget button(Choice choice) {
        FocusableWidget button = closingButton(choice.title(), choice.help(), choice.action());
        Optional<PatternStyle> style = choice.style();
        if (style.isPresent()) {
            button.add(widgets.icon(style.get(), theme.iconScale())).padRight(theme.gap(10));
        }
        widgets.addLine(
                button,
                choice.title(),
                Fonts.Style.BOLD,
                style.map(PatternStyle::colour).orElse(Colours.CHALK));
        button.add(theme.label(choice.aside(), Fonts.Style.SMALL, Colours.MIST));
        return button;
    }
}

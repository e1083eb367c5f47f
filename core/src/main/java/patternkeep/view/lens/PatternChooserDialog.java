package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.model.LensEventFilter;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Chooses a pattern: to filter the events by, or to break on. */
final class PatternChooserDialog extends LensDialog {
    private final List<Choice> options;

    /** {@code aside} is shown at the right of the button. */
    private record Choice(
            String title, Optional<PatternStyle> patternStyle, String aside, String help, Runnable onChosen) {
        static Choice of(DesignPattern pattern, String aside, Runnable onChosen) {
            PatternStyle patternStyle = PatternStyle.of(pattern);
            return new Choice(patternStyle.title(), Optional.of(patternStyle), aside, patternStyle.summary(), onChosen);
        }
    }

    private PatternChooserDialog(GameServices services, String name, String heading, List<Choice> options) {
        super(services, name, heading);
        this.options = options;
    }

    static PatternChooserDialog toFilter(GameServices services, LensEventBrowser browser) {
        List<Choice> options = new ArrayList<>();
        BiConsumer<LensEventFilter, String> offer = (filter, help) -> options.add(new Choice(
                filter.title(),
                filter.pattern().map(PatternStyle::of),
                Long.toString(browser.count(filter)),
                help,
                () -> browser.filter(filter)));
        offer.accept(LensEventFilter.HIGHLIGHTS, "All but the orders that your keys and buttons give.");
        offer.accept(LensEventFilter.EVERYTHING, "Each order too, and each choice of an enemy to attack.");
        for (DesignPattern pattern : DesignPattern.values()) {
            offer.accept(LensEventFilter.of(pattern), PatternStyle.of(pattern).summary());
        }
        PatternChooserDialog root = new PatternChooserDialog(services, "lens-filter", "Show which events?", options);
        root.focus.prefer(browser.filter().title());
        return root;
    }

    /** Choosing a pattern also closes the lens, so that the game continues until the pattern fires. */
    static PatternChooserDialog toBreakOn(GameServices services, LensController controller) {
        List<Choice> options = new ArrayList<>();
        for (DesignPattern pattern : DesignPattern.values()) {
            boolean armed = controller.breakPattern().equals(Optional.of(pattern));
            options.add(Choice.of(pattern, armed ? "set" : "", () -> {
                controller.breakOn(Optional.of(pattern));
                services.screens().close();
            }));
        }
        options.add(new Choice(
                "No break",
                Optional.empty(),
                "",
                "The game freezes only when you ask.",
                () -> controller.breakOn(Optional.empty())));
        return new PatternChooserDialog(services, "lens-break", "Go on, and freeze at the next…", options);
    }

    @Override
    List<FocusableWidget> choices() {
        return options.stream().map(this::button).toList();
    }

    private FocusableWidget button(Choice choice) {
        FocusableWidget button = new FocusableWidget(theme, choice.title())
                .withHelp(choice.help())
                .onAccept(() -> {
                    services.screens().close();
                    choice.onChosen().run();
                });
        choice.patternStyle()
                .ifPresent(patternStyle -> button.add(widgets.icon(patternStyle, theme.iconScale()))
                        .padRight(theme.gap(10)));
        LensWidgetFactory.addLine(
                button,
                theme.label(
                        choice.title(),
                        Fonts.Style.BOLD,
                        choice.patternStyle().map(PatternStyle::colour).orElse(Colours.CHALK)));
        button.add(theme.label(choice.aside(), Fonts.Style.SMALL, Colours.MIST));
        return button;
    }
}

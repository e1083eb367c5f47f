package patternkeep.view.lens;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** Chooses a pattern: to filter the events by, or to break on. */
final class PatternPage extends Dialog {
    private final List<Choice> options;

    /** {@code aside} stands at the right of the button. */
    private record Choice(String title, Optional<Emblem> emblem, String aside, String help, Runnable onChosen) {
        static Choice of(DesignPattern pattern, String aside, Runnable onChosen) {
            Emblem emblem = Emblem.of(pattern);
            return new Choice(emblem.title(), Optional.of(emblem), aside, emblem.gist(), onChosen);
        }
    }

    private PatternPage(Shell shell, String name, String heading, List<Choice> options) {
        super(shell, name, heading);
        this.options = options;
    }

    static PatternPage toFilter(Shell shell, Study study) {
        List<Choice> options = new ArrayList<>();
        BiConsumer<Filter, String> offer = (filter, help) -> options.add(new Choice(
                filter.title(),
                filter.pattern().map(Emblem::of),
                Long.toString(study.count(filter)),
                help,
                () -> study.filter(filter)));
        offer.accept(Filter.HIGHLIGHTS, "All but the orders that your keys and buttons give.");
        offer.accept(Filter.EVERYTHING, "Each order too, and each choice of an enemy to attack.");
        for (DesignPattern pattern : DesignPattern.values()) {
            offer.accept(Filter.of(pattern), Emblem.of(pattern).gist());
        }
        PatternPage page = new PatternPage(shell, "lens-filter", "Show which events?", options);
        page.focus.prefer(study.filter().title());
        return page;
    }

    /** Choosing one closes the lens too, so that the game goes on until it fires. */
    static PatternPage toBreakOn(Shell shell, Eyepiece eyepiece) {
        List<Choice> options = new ArrayList<>();
        for (DesignPattern pattern : DesignPattern.values()) {
            boolean armed = eyepiece.awaited().equals(Optional.of(pattern));
            options.add(Choice.of(pattern, armed ? "set" : "", () -> {
                eyepiece.breakOn(Optional.of(pattern));
                shell.pages().close();
            }));
        }
        options.add(new Choice(
                "No break",
                Optional.empty(),
                "",
                "The game freezes only when you ask.",
                () -> eyepiece.breakOn(Optional.empty())));
        return new PatternPage(shell, "lens-break", "Go on, and freeze at the next…", options);
    }

    @Override
    List<Control> choices() {
        return options.stream().map(this::button).toList();
    }

    private Control button(Choice choice) {
        Control button = new Control(theme, choice.title())
                .explained(choice.help())
                .onAccept(() -> {
                    shell.pages().close();
                    choice.onChosen().run();
                });
        choice.emblem()
                .ifPresent(emblem ->
                        button.add(kit.icon(emblem, theme.iconScale())).padRight(theme.gap(10)));
        Kit.addLine(
                button,
                theme.label(
                        choice.title(),
                        Fonts.Style.BOLD,
                        choice.emblem().map(Emblem::colour).orElse(Ink.CHALK)));
        button.add(theme.label(choice.aside(), Fonts.Style.SMALL, Ink.MIST));
        return button;
    }
}

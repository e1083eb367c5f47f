package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.world.World;
import patternkeep.tools.console.Attachment;
import patternkeep.tools.lens.Anatomy;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Focus;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** Lists the pattern objects of one creature, each with the changes that can be made to it. */
final class AnatomyRows {
    private final Kit kit;
    private final Theme theme;
    private final Focus focus;
    private final Consumer<Change> onChange;
    private final Table table = new Table();

    AnatomyRows(Kit kit, Focus focus, Consumer<Change> onChange) {
        this.kit = kit;
        this.theme = kit.shell().theme();
        this.focus = focus;
        this.onChange = onChange;
        table.top().padRight(theme.gap(6)).defaults().growX().space(theme.gap(3));
    }

    Table of(World world, int id) {
        Anatomy anatomy = Anatomy.of(world, id);
        section(
                DesignPattern.CHAIN_OF_RESPONSIBILITY,
                "Damage chain, as a hit meets it",
                anatomy.chain(),
                link -> Change.ofShield(anatomy, link));
        section(
                DesignPattern.MEDIATOR,
                "Modifiers",
                anatomy.modifiers(),
                piece -> Change.removal("Close", Attachment.Sort.MODIFIER, piece));
        section(
                DesignPattern.OBSERVER,
                "Observers",
                anatomy.observers(),
                piece -> Change.removal("Detach", Attachment.Sort.OBSERVER, piece));
        section(DesignPattern.STATE, "Stance", List.of(anatomy.stance()), piece -> List.of());
        anatomy.behaviour()
                .ifPresent(behaviour ->
                        section(DesignPattern.STRATEGY, "Behaviour", List.of(behaviour), piece -> List.of()));
        anatomy.weapon().ifPresent(weapon -> heading(DesignPattern.COMMAND, "Fire slots of the " + weapon.id()));
        anatomy.slots()
                .forEach((slot, mode) -> row(
                        slot.id() + ": " + mode.label(),
                        mode,
                        Change.ofSlot(world.roster().get(id), slot)));
        return table;
    }

    private void section(
            DesignPattern pattern,
            String title,
            List<Anatomy.Piece> pieces,
            Function<Anatomy.Piece, List<Change>> changes) {
        heading(pattern, pieces.isEmpty() ? title + ": none" : title);
        pieces.forEach(piece -> row(piece.label(), piece, changes.apply(piece)));
    }

    private void heading(DesignPattern pattern, String title) {
        Emblem emblem = Emblem.of(pattern);
        Table line = new Table();
        line.add(kit.badge(emblem, title)).expandX().left();
        if (theme.fits(40, 0)) {
            line.add(theme.label(emblem.title(), Fonts.Style.SMALL, emblem.colour()));
        }
        table.add(line).padTop(table.hasChildren() ? theme.gap(7) : 0).row();
    }

    /** A row with nothing to change takes the focus itself, so that keys and pads can scroll to it. */
    private void row(String label, Anatomy.Piece piece, List<Change> changes) {
        Control about = new Control(theme, "piece " + table.getRows());
        about.pad(theme.gap(5), theme.gap(10), theme.gap(5), theme.gap(10));
        String detail =
                piece.type() + piece.part().map(part -> ", " + part.role()).orElse("");
        boolean wide = theme.fits(40, 0);
        about.add(theme.label(InputNames.capital(label), Fonts.Style.SMALL, Ink.CHALK))
                .left()
                .minWidth(theme.em(7.5f))
                .padRight(theme.gap(8));
        Kit.addLine(about, theme.label(wide ? detail : "", Fonts.Style.SMALL, Ink.faded(Ink.MIST, 0.8f)));
        about.add(theme.label(piece.state(), Fonts.Style.SMALL, Ink.CHALK));
        List<Control> buttons = changes.stream().map(this::button).toList();
        Table row = new Table();
        row.defaults().space(theme.gap(3)).fillY();
        row.add(about).growX().colspan(wide ? 1 : Math.max(1, buttons.size()));
        if (!wide && !buttons.isEmpty()) {
            row.row();
        }
        buttons.forEach(button -> row.add(button).fillX().expand(!wide, false).minWidth(wide ? theme.em(6) : 0));
        table.add(row).row();
        focus.addRow(buttons.isEmpty() ? List.of(about) : buttons);
    }

    private Control button(Change change) {
        Control button = new Control(theme, change.statement())
                .explained("Runs the moment again after: " + change.statement())
                .onAccept(() -> onChange.accept(change));
        button.pad(theme.gap(5), theme.gap(8), theme.gap(5), theme.gap(8));
        button.add(theme.label(change.title(), Fonts.Style.SMALL, Ink.GOLD));
        return button;
    }
}

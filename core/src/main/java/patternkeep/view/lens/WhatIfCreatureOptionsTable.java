package patternkeep.view.lens;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import patternkeep.lens.CreaturePatternObjects;
import patternkeep.lens.CreaturePatternObjects.PatternObject;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.world.World;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.lens.model.LensWhatIfOption;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.RoleText;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** Lists the pattern objects of one creature, each with the changes that can be made to it. */
final class WhatIfCreatureOptionsTable {
    private final LensWidgetFactory widgets;
    private final UiTheme theme;
    private final FocusNavigator focus;
    private final Consumer<LensWhatIfOption> onChange;
    private final Table table = new Table();
    private final Map<FocusableWidget, PatternRole> roles = new HashMap<>();

    WhatIfCreatureOptionsTable(LensWidgetFactory widgets, FocusNavigator focus, Consumer<LensWhatIfOption> onChange) {
        this.widgets = widgets;
        this.theme = widgets.theme();
        this.focus = focus;
        this.onChange = onChange;
        table.top().padRight(theme.gap(6)).defaults().growX().space(theme.gap(3));
    }

    Table build(World world, int id) {
        CreaturePatternObjects objects = CreaturePatternObjects.of(world, id);
        addSection(
                DesignPattern.CHAIN_OF_RESPONSIBILITY,
                "Damage chain: the top is hit first",
                objects.chain(),
                link -> LensWhatIfOption.ofLink(
                        objects, link, world.roster().get(id).chain().shieldCount()));
        addSection(
                DesignPattern.MEDIATOR,
                "Modifiers",
                objects.modifiers(),
                object -> LensWhatIfOption.removal("Close", CreatureAttachment.Type.MODIFIER, object));
        addSection(
                DesignPattern.OBSERVER,
                "Observers",
                objects.observers(),
                object -> LensWhatIfOption.removal("Detach", CreatureAttachment.Type.OBSERVER, object));
        addSection(DesignPattern.STATE, "Stance", List.of(objects.stance()), object -> List.of());
        if (objects.behaviour().isPresent()) {
            addSection(
                    DesignPattern.STRATEGY,
                    "Behaviour",
                    List.of(objects.behaviour().get()),
                    object -> LensWhatIfOption.removal("Remove", CreatureAttachment.Type.BEHAVIOUR, object));
        }
        objects.weapon().ifPresent(weapon -> addHeading(DesignPattern.COMMAND, "Fire slots of the " + weapon));
        Creature creature = world.roster().get(id);
        objects.slots()
                .forEach((slot, mode) -> addRow(
                        slot.id() + ": " + mode.label(),
                        mode,
                        mode.id().isPresent()
                                ? LensWhatIfOption.removal("Remove", CreatureAttachment.Type.MODE, mode)
                                : LensWhatIfOption.ofSlot(creature, slot)));
        return table;
    }

    private void addSection(
            DesignPattern pattern,
            String title,
            List<PatternObject> objects,
            Function<PatternObject, List<LensWhatIfOption>> changes) {
        addHeading(pattern, objects.isEmpty() ? title + ": none" : title);
        objects.forEach(object -> addRow(object.label(), object, changes.apply(object)));
    }

    private void addHeading(DesignPattern pattern, String title) {
        PatternStyle style = PatternStyle.of(pattern);
        Table line = new Table();
        line.add(widgets.badge(style, title)).expandX().left();
        if (theme.fits(40, 0)) {
            line.add(theme.label(style.title(), Fonts.Style.SMALL, style.colour()));
        }
        table.add(line).padTop(table.hasChildren() ? theme.gap(7) : 0).row();
    }

    /** A row with no buttons takes the focus itself, so that a keyboard or a gamepad can scroll to it. */
    private void addRow(String label, PatternObject object, List<LensWhatIfOption> changes) {
        FocusableWidget about = new FocusableWidget(theme, "piece " + table.getRows());
        about.pad(theme.gap(5), theme.gap(10), theme.gap(5), theme.gap(10));
        String detail =
                object.type() + object.role().map(role -> ", " + role.name()).orElse("");
        boolean wide = theme.fits(40, 0);
        about.add(theme.label(InputDisplayNames.capitalise(label), Fonts.Style.SMALL, Colours.CHALK))
                .left()
                .minWidth(theme.em(7.5f))
                .padRight(theme.gap(8));
        widgets.addLine(about, wide ? detail : "", Fonts.Style.SMALL, Colours.withOpacity(Colours.MIST, 0.8f));
        about.add(theme.label(object.state(), Fonts.Style.SMALL, Colours.CHALK));
        List<FocusableWidget> buttons = changes.stream().map(this::button).toList();
        Table row = new Table();
        row.defaults().space(theme.gap(3)).fillY();
        row.add(about).growX().colspan(wide ? 1 : Math.max(1, buttons.size()));
        if (!wide && !buttons.isEmpty()) {
            row.row();
        }
        buttons.forEach(button -> row.add(button).fillX().expand(!wide, false).minWidth(wide ? theme.em(6) : 0));
        table.add(row).row();
        object.role().ifPresent(role -> {
            roles.put(about, role);
            buttons.forEach(button -> roles.put(button, role));
        });
        focus.addRow(buttons.isEmpty() ? List.of(about) : buttons);
    }

    /** Defines the role in the row that is under the pointer, or else in the row that has the focus. */
    String explainRole(Vector2 pointer) {
        Actor pointedAt = table.getStage() == null ? null : table.getStage().hit(pointer.x, pointer.y, true);
        return roles.keySet().stream()
                .filter(widget -> pointedAt != null && pointedAt.isDescendantOf(widget))
                .findFirst()
                .or(focus::current)
                .map(roles::get)
                .map(role -> RoleText.title(role) + ": " + RoleText.definition(role))
                .orElse("");
    }

    private FocusableWidget button(LensWhatIfOption change) {
        FocusableWidget button = new FocusableWidget(theme, change.statement())
                .withHelp("Runs the event again after: " + change.statement())
                .onAccept(() -> onChange.accept(change));
        button.pad(theme.gap(5), theme.gap(8), theme.gap(5), theme.gap(8));
        button.add(theme.label(change.title(), Fonts.Style.SMALL, Colours.GOLD));
        return button;
    }
}

package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.tools.lessons.ClassMap;
import patternkeep.tools.lessons.Leaf;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** A class diagram whose boxes open the source. */
final class ClassBoard implements Board {
    private final Desk desk;
    private final Leaf leaf;
    private final ClassMap map;
    private boolean done;

    ClassBoard(Desk desk, Leaf leaf, ClassMap map) {
        this.desk = desk;
        this.leaf = leaf;
        this.map = map;
        desk.focus().prefer("class " + map.boxes().get(0).name());
    }

    @Override
    public void lay(Easel easel) {
        easel.text(leaf.before());
        if (Easel.isWide(desk.theme())) {
            easel.fill(diagram());
        } else {
            // With no room for arrows, each box says its links in words.
            for (ClassMap.Box box : map.boxes()) {
                Control control = control(box);
                map.links().stream()
                        .filter(link -> link.from().equals(box))
                        .forEach(link -> say(control, Bonds.inWords(link), Fonts.Style.SMALL, Ink.MIST));
                easel.buttons(control);
            }
        }
        if (done) {
            easel.callout(leaf.after(), desk.colour());
        }
    }

    private Stack diagram() {
        Theme theme = desk.theme();
        Map<ClassMap.Box, Control> controls = new HashMap<>();
        Table rows = new Table().pad(theme.gap(4), theme.gap(4), theme.em(2), theme.gap(4));
        for (List<ClassMap.Box> row : map.rows()) {
            Table line = new Table();
            line.defaults().expandX().uniformX();
            row.forEach(box -> line.add(controls.computeIfAbsent(box, this::control)));
            desk.focus().addRow(row.stream().map(controls::get).toList());
            rows.add(line).grow().row();
        }
        return new Stack(new Bonds(desk.shell(), map.links(), controls), rows);
    }

    private Control control(ClassMap.Box box) {
        Control control = new Control(desk.theme(), "class " + box.name()).onAccept(() -> {
            done = true;
            desk.shell().pages().open(new SourcePage(desk.shell(), box.source()));
        });
        control.pad(
                desk.theme().gap(6),
                desk.theme().gap(9),
                desk.theme().gap(6),
                desk.theme().gap(9));
        say(control, box.sort().isEmpty() ? "" : "«" + box.sort() + "»", Fonts.Style.SMALL, Ink.MIST);
        say(control, box.name(), Fonts.Style.BOLD, Ink.CHALK);
        box.part()
                .ifPresent(part -> say(
                        control,
                        part.role(),
                        Fonts.Style.SMALL,
                        Emblem.of(part.pattern()).colour()));
        box.methods().forEach(method -> say(control, method + "()", Fonts.Style.MONO, Ink.MIST));
        return control;
    }

    private void say(Control control, String words, Fonts.Style style, Color colour) {
        if (!words.isEmpty()) {
            control.add(desk.theme().label(words, style, colour)).row();
        }
    }

    @Override
    public boolean isDone() {
        return done;
    }
}

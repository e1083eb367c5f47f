package patternkeep.view.lessons;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.panes.RoleText;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;

/** A lesson page with a class diagram. Each box opens the source of its class. */
final class ClassDiagramPageView extends LessonPageView {
    private final ClassDiagramActivity diagram;

    ClassDiagramPageView(Context context, ClassDiagramActivity diagram) {
        super(context);

        this.diagram = diagram;
        focus.prefer("class " + diagram.boxes().get(0).name());
    }

    @Override
    void addTo(LessonPageLayout layout) {
        layout.addText(page.introduction());
        if (layout.isWide()) {
            layout.addFillingPane(diagramWithArrows());
            layout.textColumn().add(roleExplanation()).row();
        } else {
            // A narrow window has no space for arrows, so each box lists its links as text.
            for (ClassDiagramActivity.Box box : diagram.boxes()) {
                FocusableWidget button = boxButton(box);
                diagram.arrows().stream()
                        .filter(arrow -> arrow.from().equals(box))
                        .forEach(arrow -> addLine(button, ClassDiagramArrowPane.describe(arrow), SMALL, Colours.MIST));
                box.part()
                        .ifPresent(role -> button.add(theme.centredParagraph(explain(role), SMALL, Colours.CHALK))
                                .growX());
                layout.addButtons(button);
            }
        }
        if (done) {
            layout.addCallout(page.conclusion(), colour);
        }
    }

    /** Defines the role of the box that has the focus. The pointer moves the focus too. */
    private Table roleExplanation() {
        Label text = theme.liveLabel(
                () -> focus.current()
                        .map(FocusableWidget::help)
                        .filter(help -> !help.isEmpty())
                        .orElse("Move to a class to read what its role means."),
                SMALL,
                Colours.CHALK);
        text.setWrap(true);
        Table frame = new Table().pad(theme.gap(4), theme.gap(10), theme.gap(4), theme.gap(10));
        frame.setBackground(theme.background(Colours.DUSK, Colours.GOLD, 1));
        frame.add(text).growX().height(theme.em(4.4f));
        return frame;
    }

    private static String explain(PatternRole role) {
        return RoleText.title(role) + "\n" + RoleText.definition(role);
    }

    private Stack diagramWithArrows() {

        Map<ClassDiagramActivity.Box, FocusableWidget> buttons = new HashMap<>();
        Table rows = new Table().pad(theme.gap(4), theme.gap(4), theme.em(2), theme.gap(4));
        for (List<ClassDiagramActivity.Box> row : diagram.rows()) {
            Table line = new Table();
            line.defaults().expandX().uniformX();
            row.forEach(box -> line.add(buttons.computeIfAbsent(box, this::boxButton)));
            focus.addRow(row.stream().map(buttons::get).toList());
            rows.add(line).grow().row();
        }
        return new Stack(new ClassDiagramArrowPane(services, diagram.arrows(), buttons), rows);
    }

    private FocusableWidget boxButton(ClassDiagramActivity.Box box) {
        FocusableWidget button = new FocusableWidget(theme, "class " + box.name()).onAccept(() -> {
            done = true;
            services.screens().open(new ClassSourceScreen(services, box.source()));
        });
        button.pad(theme.gap(6), theme.gap(9), theme.gap(6), theme.gap(9));
        button.withHelp(box.name() + " is not marked with a role.");
        if (!box.stereotype().isEmpty()) {
            addLine(button, "«" + box.stereotype() + "»", SMALL, Colours.MIST);
        }
        addLine(button, box.name(), Fonts.Style.BOLD, Colours.CHALK);
        box.part().ifPresent(role -> {
            Color roleColour = PatternStyle.of(role.pattern()).colour();
            addLine(button, role.name(), SMALL, roleColour);
            button.withHelp(explain(role));
        });
        box.methods().forEach(method -> addLine(button, method + "()", Fonts.Style.MONO, Colours.MIST));
        return button;
    }

    private void addLine(FocusableWidget button, String text, Fonts.Style style, Color textColour) {
        button.add(theme.label(text, style, textColour)).row();
    }
}

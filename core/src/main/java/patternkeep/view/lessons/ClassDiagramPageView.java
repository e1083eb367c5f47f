package patternkeep.view.lessons;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.learn.lessons.model.ClassDiagramActivity;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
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
        } else {
            // A narrow window has no space for arrows, so each box lists its links as text.
            for (ClassDiagramActivity.Box box : diagram.boxes()) {
                FocusableWidget button = boxButton(box);
                diagram.arrows().stream()
                        .filter(arrow -> arrow.from().equals(box))
                        .forEach(arrow -> addLine(button, ClassDiagramArrowPane.describe(arrow), SMALL, Colours.MIST));
                layout.addButtons(button);
            }
        }
        if (done) {
            layout.addCallout(page.conclusion(), colour);
        }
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
        if (!box.stereotype().isEmpty()) {
            addLine(button, "«" + box.stereotype() + "»", SMALL, Colours.MIST);
        }
        addLine(button, box.name(), Fonts.Style.BOLD, Colours.CHALK);
        box.part().ifPresent(role -> {
            Color roleColour = PatternStyle.of(role.pattern()).colour();
            addLine(button, role.name(), SMALL, roleColour);
        });
        box.methods().forEach(method -> addLine(button, method + "()", Fonts.Style.MONO, Colours.MIST));
        return button;
    }

    private void addLine(FocusableWidget button, String text, Fonts.Style style, Color textColour) {
        button.add(theme.label(text, style, textColour)).row();
    }
}

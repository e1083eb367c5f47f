package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.learn.lessons.model.ClassDiagram;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** A lesson page with a class diagram. Each box opens the source of its class. */
final class ClassDiagramPageView implements LessonPageView {
    private final LessonScreenContext context;
    private final LessonPage page;
    private final ClassDiagram classDiagram;
    private boolean done;

    ClassDiagramPageView(LessonScreenContext context, LessonPage page, ClassDiagram classDiagram) {
        this.context = context;
        this.page = page;
        this.classDiagram = classDiagram;
        context.focus().prefer("class " + classDiagram.boxes().get(0).name());
    }

    @Override
    public void addTo(LessonPageLayout layout) {
        layout.addText(page.introduction());
        if (LessonPageLayout.isWide(context.theme())) {
            layout.addFillingPane(diagram());
        } else {
            // A narrow window has no space for arrows, so each box lists its links as text.
            for (ClassDiagram.Box box : classDiagram.boxes()) {
                FocusableWidget control = boxButton(box);
                classDiagram.arrows().stream()
                        .filter(link -> link.from().equals(box))
                        .forEach(link ->
                                addLine(control, ClassDiagramArrows.describe(link), Fonts.Style.SMALL, Colours.MIST));
                layout.addButtons(control);
            }
        }
        if (done) {
            layout.addCallout(page.conclusion(), context.colour());
        }
    }

    private Stack diagram() {
        UiTheme theme = context.theme();
        Map<ClassDiagram.Box, FocusableWidget> controls = new HashMap<>();
        Table rows = new Table().pad(theme.gap(4), theme.gap(4), theme.em(2), theme.gap(4));
        for (List<ClassDiagram.Box> row : classDiagram.rows()) {
            Table line = new Table();
            line.defaults().expandX().uniformX();
            row.forEach(box -> line.add(controls.computeIfAbsent(box, this::boxButton)));
            context.focus().addRow(row.stream().map(controls::get).toList());
            rows.add(line).grow().row();
        }
        return new Stack(new ClassDiagramArrows(context.services(), classDiagram.arrows(), controls), rows);
    }

    private FocusableWidget boxButton(ClassDiagram.Box box) {
        FocusableWidget control = new FocusableWidget(context.theme(), "class " + box.name()).onAccept(() -> {
            done = true;
            context.services().screens().open(new ClassSourceScreen(context.services(), box.source()));
        });
        control.pad(
                context.theme().gap(6),
                context.theme().gap(9),
                context.theme().gap(6),
                context.theme().gap(9));
        addLine(
                control,
                box.stereotype().isEmpty() ? "" : "«" + box.stereotype() + "»",
                Fonts.Style.SMALL,
                Colours.MIST);
        addLine(control, box.name(), Fonts.Style.BOLD, Colours.CHALK);
        box.part()
                .ifPresent(part -> addLine(
                        control,
                        part.name(),
                        Fonts.Style.SMALL,
                        PatternStyle.of(part.pattern()).colour()));
        box.methods().forEach(method -> addLine(control, method + "()", Fonts.Style.MONO, Colours.MIST));
        return control;
    }

    private void addLine(FocusableWidget control, String text, Fonts.Style style, Color colour) {
        if (!text.isEmpty()) {
            control.add(context.theme().label(text, style, colour)).row();
        }
    }

    @Override
    public boolean isDone() {
        return done;
    }
}

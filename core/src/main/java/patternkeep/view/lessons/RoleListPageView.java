package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.RoleListActivity;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lessons.widgets.StyledTextWidget;

/** A lesson page that defines the roles of a pattern. It is done as soon as it is shown. */
final class RoleListPageView extends LessonPageView {
    /** More names would not fit beside a role. */
    private static final int MAX_CLASSES = 4;

    private final Lesson lesson;
    private final RoleListActivity roles;

    RoleListPageView(Context context, Lesson lesson, RoleListActivity roles) {
        super(context);
        this.lesson = lesson;
        this.roles = roles;
        done = true;
    }

    @Override
    void addTo(LessonPageLayout layout) {
        layout.addText(page.introduction());
        layout.addCallout(page.conclusion(), colour);
        if (layout.isWide()) {
            Table cards = new Table().top();
            cards.defaults().growX().space(theme.gap(roles.definitions().size() > 5 ? 4 : 10));
            for (RoleListActivity.Definition definition : roles.definitions()) {
                cards.add(card(definition, layout.paneWidth())).row();
            }
            layout.addFillingPane(cards);
        } else {
            for (RoleListActivity.Definition definition : roles.definitions()) {
                String text = definition.text() + " " + classesOf(definition);
                layout.addCallout(LessonText.of(text.strip()).withBoldPrefix(nameOf(definition) + ": "), colour);
            }
        }
    }

    private Table card(RoleListActivity.Definition definition, float width) {
        Color roleColour = PatternStyle.of(definition.role().pattern()).colour();
        boolean isLongList = roles.definitions().size() > 5;
        int margin = theme.gap(12);
        Table card = new Table().pad(theme.gap(isLongList ? 4 : 12), margin, theme.gap(isLongList ? 4 : 12), margin);
        card.setBackground(theme.background(Colours.DUSK, Colours.SLATE, 1));
        card.add(theme.bold(nameOf(definition), roleColour)).padRight(theme.em(1));
        Label classes = theme.caption(classesOf(definition));
        classes.setAlignment(Align.right);
        LensWidgetFactory.addLine(card, classes).row();
        LessonText text = LessonText.of(definition.text());
        float room = width - 3 * margin;
        card.add(
                        isLongList
                                ? StyledTextWidget.compact(services, text, room)
                                : new StyledTextWidget(services, text, room))
                .colspan(2)
                .left()
                .padTop(theme.gap(3));
        return card;
    }

    /** Several patterns use the same name, so a role from another pattern names its pattern. */
    private String nameOf(RoleListActivity.Definition definition) {
        PatternRole role = definition.role();
        PatternStyle style = PatternStyle.of(role.pattern());
        return style.equals(PatternStyle.of(lesson.pattern())) ? role.name() : role.name() + " (" + style.title() + ")";
    }

    private String classesOf(RoleListActivity.Definition definition) {
        List<String> names = definition.classesIn(lesson);
        return names.isEmpty()
                ? ""
                : "In this lesson: " + String.join(", ", names.subList(0, Math.min(names.size(), MAX_CLASSES)));
    }
}

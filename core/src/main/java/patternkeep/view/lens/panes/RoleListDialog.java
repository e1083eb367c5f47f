package patternkeep.view.lens.panes;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** Defines each role in a sequence diagram, for a learner who has no mouse to point with. */
public final class RoleListDialog extends PanelScreen {
    private final Map<PatternRole, List<String>> classesByRole = new LinkedHashMap<>();

    private RoleListDialog(GameServices services, List<TraceParticipant> participants) {
        super(services, "roles");
        for (TraceParticipant participant : participants) {
            participant
                    .role()
                    .ifPresent(role -> classesByRole
                            .computeIfAbsent(role, none -> new ArrayList<>())
                            .add(participant.type()));
        }
    }

    public static void open(GameServices services, List<TraceParticipant> participants) {
        services.screens().open(new RoleListDialog(services, participants));
    }

    @Override
    protected String heading() {
        return "The roles in these calls";
    }

    @Override
    protected void fill(Table body) {
        if (classesByRole.isEmpty()) {
            addText(body, "No class in these calls is marked with a role.", Colours.MIST);
        }
        // Each role takes the focus, so that keys can scroll a long list.
        classesByRole.forEach(
                (role, classes) -> body.add(focus.add(row(role, classes))).row());
        addButton(body, "Close", this::goBack);
    }

    private FocusableWidget row(PatternRole role, List<String> classes) {
        FocusableWidget row = new FocusableWidget(theme, "role " + RoleText.title(role)).onAccept(this::goBack);
        row.defaults().growX();
        row.add(theme.paragraph(
                        RoleText.title(role),
                        Fonts.Style.SMALL,
                        PatternStyle.of(role.pattern()).colour()))
                .row();
        row.add(theme.paragraph(RoleText.definition(role), Fonts.Style.COMPACT, Colours.CHALK))
                .row();
        row.add(theme.wrappedCaption("Here: " + classes.stream().distinct().collect(Collectors.joining(", "))));
        return row;
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}

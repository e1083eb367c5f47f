package patternkeep.view.lessons;

import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.TextPageActivity;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** A lesson page that is only read. It is done once the end of its text has been on the screen. */
final class TextPageView extends LessonPageView {
    private final List<SourceExcerpt> sources;
    private @Nullable LessonPageLayout shownIn;

    TextPageView(Context context, TextPageActivity activity) {
        super(context);
        sources = activity.sources();
        focus.prefer(theme.isWide() ? LessonScreen.NEXT : "text 1");
    }

    @Override
    void addTo(LessonPageLayout layout) {
        shownIn = layout;
        if (sources.isEmpty()) {
            layout.useOneColumn();
        }
        layout.addText(page.introduction());
        if (!sources.isEmpty()) {
            LessonSourcePane listing = new LessonSourcePane(services, sources);
            layout.addFillingPane(layout.framed(listing.title(), listing));
        }
    }

    @Override
    boolean update() {
        done |= shownIn != null && shownIn.showsEndOfText();
        return false;
    }
}

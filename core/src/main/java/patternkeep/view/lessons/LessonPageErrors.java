package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;
import patternkeep.learn.lessons.LessonVerifier;
import patternkeep.learn.lessons.LinkedExerciseFinder;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.GameServices;

/**
 * Shows the errors in one page of a teacher's lesson. It runs the check of {@code lessons --verify} in the background,
 * so the window reports the same errors. The page stays usable, unless it cannot run at all.
 */
final class LessonPageErrors {
    private static final int MAX_SHOWN = 20;

    private final GameServices services;
    private final CompletableFuture<Optional<BadInputException>> check;
    private @Nullable BadInputException shown;
    private boolean checkEnded;

    LessonPageErrors(GameServices services, Lesson lesson, LessonPage page) {
        this.services = services;
        LessonVerifier verifier =
                new LessonVerifier(services.lessons().tracer(), LinkedExerciseFinder.in(services.home()));
        check = services.lessons().library().isBuiltIn(lesson)
                ? CompletableFuture.completedFuture(Optional.empty())
                : CompletableFuture.supplyAsync(
                        () -> verifier.errorIn(lesson, page), services.lens().worker());
    }

    /** Returns whether the check has just found an error. */
    boolean update() {
        if (checkEnded || !check.isDone()) {
            return false;
        }
        checkEnded = true;
        check.join().ifPresent(this::show);
        return check.join().isPresent();
    }

    /** The view for a page that threw the error. It is empty, because {@link #addTo} shows the error. */
    LessonPageView viewOf(LessonPageView.Context context, BadInputException error) {
        if (shown == null) {
            show(error);
        }
        return new LessonPageView(context) {
            @Override
            void addTo(LessonPageLayout layout) {
                layout.addFillingPane(new Table());
            }
        };
    }

    private void show(BadInputException error) {
        shown = error;
        error.errors().forEach(each -> services.log("lesson error " + each.getMessage()));
    }

    void addTo(LessonPageLayout layout) {
        if (shown != null) {
            List<MarkdownBlock> lines = new ArrayList<>(LessonText.EMPTY
                    .withBoldPrefix("This page has a mistake. Tell the lesson's author.")
                    .blocks());
            shown.errors().stream()
                    .limit(MAX_SHOWN)
                    .forEach(error ->
                            lines.addAll(LessonText.of(error.getMessage()).blocks()));
            layout.addCallout(new LessonText(lines), Colours.BLOOD);
        }
    }
}

package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.io.FilePosition;

/**
 * One page of a lesson.
 *
 * @param conclusion what is shown once the learner has done the page's activity
 * @param earlierTitles titles under which old progress may have stored this page
 */
public record LessonPage(
        FilePosition position,
        String title,
        LessonText introduction,
        LessonText conclusion,
        PageActivity activity,
        List<String> earlierTitles) {}

package patternkeep.learn.lessons.model;

import patternkeep.io.FilePosition;

/**
 * One page of a lesson.
 *
 * @param conclusion what is shown once the learner has done the page's activity
 */
public record LessonPage(
        FilePosition position, String title, LessonText introduction, LessonText conclusion, PageActivity activity) {}

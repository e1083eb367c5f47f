package patternkeep.tools.lessons;

import patternkeep.tools.text.Place;

/**
 * One page of a lesson.
 *
 * @param after what is shown once the learner has done the page's activity
 */
public record Leaf(Place place, String title, Prose before, Prose after, Activity activity) {}

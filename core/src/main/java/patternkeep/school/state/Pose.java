package patternkeep.school.state;

import patternkeep.rules.Named;

/** A stance as a bare name, with no code of its own. */
enum Pose implements Named {
    STANDING,
    DUCKING,
    JUMPING,
    DIVING
}

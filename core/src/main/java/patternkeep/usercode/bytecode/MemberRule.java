package patternkeep.usercode.bytecode;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * How a user's code may use one method or field of the JDK or the game. The allow-list explains the kinds.
 *
 * @param replacement the static method that is called in its place, if the kind is {@link Kind#REPLACED}
 */
record MemberRule(Kind kind, int steps, @Nullable Method replacement) {
    enum Kind {
        FREE,
        STEPS,
        QUICK,
        SCANS,
        PAIRS,
        SIZED,
        STRICT,
        REPLACED
    }

    static MemberRule of(Kind kind) {
        return new MemberRule(kind, kind == Kind.FREE || kind == Kind.STRICT ? 0 : 1, null);
    }
}

package patternkeep.view.usercode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.script.FakeConsoleHost;
import patternkeep.script.GameConsole;
import patternkeep.script.InstalledUserClasses;
import patternkeep.usercode.runtime.UserCodeException;

class UserCodeFailureOriginTest {
    @Test
    void theClassToRemoveIsTheParticipantNearestToTheFailingLine() {
        List<String> files = List.of(
                "class Innocent extends Shield { public int absorb(int damage) { return next().absorb(damage); } }",
                "class Maths { static int share(int damage) { return 1 / (damage - damage); } }",
                "abstract class Base extends Shield { public int absorb(int damage) { return Maths.share(damage); } }",
                "class Guilty extends Base {}",
                "class Unmakeable extends Shield { Unmakeable() { Maths.share(1); } public int absorb(int damage) { return 0; } }");
        try (InstalledUserClasses installed = new InstalledUserClasses(files)) {
            LevelRunner level = FakeConsoleHost.level();
            GameConsole.runOnce(level, "use player Guilty");
            GameConsole.runOnce(level, "use player Innocent");

            UserCodeFailureOrigin hit = originOf(level, "hit player 5", installed);
            assertThat(hit.participants()).map(Class::getSimpleName).containsExactly("Guilty");
            assertThat(hit.canBeTraced()).isTrue();
            assertThat(originOf(level, "use player Unmakeable", installed).canBeTraced())
                    .isFalse();
        }
    }

    private static UserCodeFailureOrigin originOf(LevelRunner level, String statement, InstalledUserClasses installed) {
        return new UserCodeFailureOrigin(
                catchThrowableOfType(UserCodeException.class, () -> GameConsole.runOnce(level, statement)),
                installed.code);
    }
}

package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.junit.jupiter.api.Test;

class UserCodeIT extends WindowTestBase {
    @Test
    void aSavedClassIsUsedRunsAwayIsTracedAndIsFixed() throws Exception {
        try (RunningGameProcess game = play(new CorridorTestMap().with("goblin", 13, "behaviour", "still"))) {
            keys(game, "Escape", "^page pause");
            choose(game, "Your classes", "^page your-classes");
            save("System.out.println(\"first\");");
            game.await("^code reloaded 1 classes 0 problems");
            game.await("^focus ");
            choose(game, "Walker", "^your class Walker used");
            keys(game, "Escape Escape", "^console printed first");

            save("self.walk(;");
            game.await("^code problem .*Walker.java:4:");
            game.await("^console printed first");

            save("while (self.health() > 0) { self.walk(1); }");
            game.await("^code failure .*Walker.java:4:1: the code ran more than");
            game.await("^code failure takes input");
            choose(game, "See it in the lens", "^lens at \\d+ THROW Walker.act.* line 4");
            keys(game, "Escape", "^page code-failure");

            save("System.out.println(\"fixed\");");
            game.await("^console printed fixed");
            assertThat(home.resolve("crashes")).doesNotExist();
            assertThat(game.count("^lens fault|^\\s+at ")).isZero();
        }
    }

    /** Saves as many editors do: under another name, followed by a rename. */
    private void save(String line) throws IOException {
        String source = """
                import patternkeep.rules.behaviour.*;
                public class Walker implements Behaviour {
                    public void act(Enemy self) {
                        %s
                    }
                }
                """.formatted(line);
        Path folder = Files.createDirectories(home.resolve("code"));
        Path temporary = Files.writeString(folder.resolve("Walker.tmp"), source);
        Files.move(temporary, folder.resolve("Walker.java"), StandardCopyOption.REPLACE_EXISTING);
    }
}

import java.util.*;
import patternkeep.learn.checks.*;
import patternkeep.rules.levelscripts.LevelContext;

public class WaveScriptChecks {
    /** Logs the calls to its steps. Each wave is two bots, which stand still. */
    static class LoggingWaves extends WaveScript {
        final List<String> loggedCalls = new ArrayList<>();
        final int plannedWaves;

        LoggingWaves(int plannedWaves) {
            this.plannedWaves = plannedWaves;
        }

        @Override
        public int waveCount() {
            return plannedWaves;
        }

        @Override
        public void spawnWave(LevelContext level, int wave) {
            loggedCalls.add("spawnWave " + wave);
            level.spawn("bot", 5, 0);
            level.spawn("bot", 7, 0);
        }

        @Override
        public void betweenWaves(LevelContext level) {
            loggedCalls.add("betweenWaves");
        }
    }

    private LoggingWaves script;
    private Sandbox game;
    private int nextEnemyId;

    @Check("Wave 1 comes at the start, and no other wave before it is defeated")
    void firstWave(Checker check) {
        start(check, check.randomInt(2, 5));
        expectCalls(check, "The level started", "spawnWave 1");
        killOne(check, "bot");
        expectCalls(check, "One of the two enemies of wave 1 died");
    }

    @Check("After each wave come the hook and the next wave")
    void laterWaves(Checker check) {
        int waves = check.randomInt(3, 6);
        start(check, waves);
        expectCalls(check, "The level started", "spawnWave 1");
        for (int wave = 1; wave < waves; wave++) {
            killWave(check);
            expectCalls(check, "Wave " + wave + " was defeated", "betweenWaves", "spawnWave " + (wave + 1));
        }
        killWave(check);
        expectCalls(check, "The last wave was defeated");
    }

    @Check("The level is won when the last wave is defeated")
    void winning(Checker check) {
        for (int waves : List.of(check.randomInt(2, 6), 1)) {
            start(check, waves);
            for (int wave = 1; wave <= waves; wave++) {
                killOne(check, "bot");
                expectPoints(check, "One enemy of wave " + wave + " of " + waves + " was still alive", 0);
                killOne(check, "bot");
            }
            expectPoints(check, "Wave " + waves + " of " + waves + " was defeated", 100 * waves);
        }
    }

    @Check("A dead player gets no more waves and no reward")
    void losing(Checker check) {
        for (int waves : List.of(1, check.randomInt(2, 5))) {
            start(check, waves);
            expectCalls(check, "The level started", "spawnWave 1");
            game.run("hit hero 999");
            killWave(check);
            expectCalls(check, "The player died, and then wave 1 died");
            expectPoints(check, "The player died, and then wave 1 died", 0);
        }
    }

    @Check("The level goes on after a save and restore")
    void savedGame(Checker check) {
        game = check.newSandbox();
        game.run("spawn player hero", "use hero GoblinWaves", "tick 3");
        nextEnemyId = 3;
        for (int goblin = 0; goblin < 6; goblin++) {
            game.saveAndRestore();
            killOne(check, "goblin");
        }
        expectPoints(check, "All of GoblinWaves was defeated, with a save and restore before each kill", 300);
    }

    private void start(Checker check, int waves) {
        script = new LoggingWaves(waves);
        game = check.newSandbox();
        game.run("spawn player hero");
        game.give("hero", script);
        // The hero has the id 1, and the script has the id 2.
        nextEnemyId = 3;
        game.run("tick 3");
    }

    private void killWave(Checker check) {
        killOne(check, "bot");
        killOne(check, "bot");
    }

    private void killOne(Checker check, String kind) {
        String name = kind + nextEnemyId++;
        game.run("list");
        check.isTrue(
                game.printed().stream().anyMatch(line -> line.contains(name)),
                "No enemy was alive, and a wave was still to come. Expected a call of spawnWave, but got none.");
        game.run("hit " + name + " 999", "tick 3");
    }

    private void expectCalls(Checker check, String what, String... expected) {
        check.equal(
                "waveCount() was " + script.plannedWaves + ". " + what + ", and 3 ticks passed. Steps called",
                List.of(expected),
                script.loggedCalls);
        script.loggedCalls.clear();
    }

    private void expectPoints(Checker check, String what, int expected) {
        check.equal(what + ". Points from the reward", expected, game.whole("hero.points"));
    }
}

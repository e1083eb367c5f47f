package patternkeep.level;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.weapons.FireSlot;

/** The way through level 1, a section at a time. Positions are in tiles. */
final class FirstLevelRoute {
    private static final List<ScriptedTestPlayer.Ledge> TOWER = List.of(
            new ScriptedTestPlayer.Ledge(253, 13),
            new ScriptedTestPlayer.Ledge(247, 15),
            new ScriptedTestPlayer.Ledge(243, 17),
            new ScriptedTestPlayer.Ledge(249, 19),
            new ScriptedTestPlayer.Ledge(253, 21),
            new ScriptedTestPlayer.Ledge(247, 23),
            new ScriptedTestPlayer.Ledge(243, 25),
            new ScriptedTestPlayer.Ledge(249, 27),
            new ScriptedTestPlayer.Ledge(253, 29),
            new ScriptedTestPlayer.Ledge(257, 31));

    final MapLevelRunner mapRunner;
    final PlaythroughLog log;
    private final ScriptedTestPlayer player;

    FirstLevelRoute(Level level, long seed, Consumer<MapLevelRunner> afterTick) {
        mapRunner = new MapLevelRunner(level.plan(), seed);
        log = new PlaythroughLog(mapRunner, level.scenery().signs());
        player = new ScriptedTestPlayer(mapRunner, () -> {
            log.recordTick();
            afterTick.accept(mapRunner);
        });
    }

    FirstLevelRoute playThrough() {
        graveyard();
        duckUnderArrows();
        moat();
        gatehouse();
        hall();
        cellar();
        tower();
        courtyard();
        return this;
    }

    void graveyard() {
        player.fireWith(FireSlot.SECONDARY);
        player.runTo(56);
        player.fireWith(FireSlot.PRIMARY);
        player.runTo(82);
    }

    void duckUnderArrows() {
        player.holdFire();
        player.runTo(90);
        player.duckUntil(
                "let two arrows pass",
                () -> log.arrows() >= 2 && mapRunner.world().shots().isEmpty());
    }

    void moat() {
        player.waitUntil("take an arrow on the shield", () -> !log.shieldedHits.isEmpty());
        player.fireWith(FireSlot.PRIMARY);
        player.runTo(122);
    }

    void gatehouse() {
        player.crawlTo(130);
        player.runTo(141);
        player.charge();
        player.runTo(145);
    }

    void winchRoom() {
        player.charge();
        player.runTo(144);
        player.hopTowards(new ScriptedTestPlayer.Ledge(137, 29));
        player.hopTowards(new ScriptedTestPlayer.Ledge(132.5, 29));
        player.runTo(126);
        player.runTo(141);
        player.charge();
        player.runTo(145);
    }

    void hall() {
        player.runTo(177);
        player.runTo(198);
        player.dive();
    }

    void crypt() {
        player.runTo(193);
        player.crawlTo(181);
        player.crawlTo(193);
    }

    void cellar() {
        player.runTo(209);
        player.holdFire();
        player.runTo(211.5);
        player.tap(InputAction.PRIMARY);
        player.tap(InputAction.SWAP_MODES);
        player.fireWith(FireSlot.PRIMARY);
        player.runTo(216);
        player.waitUntil("fire a nova", () -> log.modes.contains("nova"));
        player.fireWith(FireSlot.SECONDARY);
        player.runTo(241);
    }

    void tower() {
        player.tap(InputAction.NEXT_WEAPON);
        player.fireWith(FireSlot.PRIMARY);
        player.climb(TOWER);
    }

    void courtyard() {
        player.holdFire();
        player.runTo(287);
        player.waitUntil("take a hit in the power play", () -> !log.hitsInPowerPlay.isEmpty());
        player.fireWith(FireSlot.PRIMARY);
        player.runTo(321);
    }
}
